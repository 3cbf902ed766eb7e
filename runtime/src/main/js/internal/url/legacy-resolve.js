// url.resolve: applies a reference to a base, both as url.parse returns them.

/** @typedef {import('node:url').Url} Parts */

/** @type {(pathname: string | null) => string[]} */
const segmentsOf = (pathname) => (pathname ? pathname.split('/') : []);

/** @type {(parts: Parts) => void} */
function updatePath(parts) {
  parts.path = parts.pathname || parts.search ? `${parts.pathname ?? ''}${parts.search ?? ''}` : null;
}

/** @type {(parts: Parts, segment: string | undefined) => void} reads a host, and perhaps a user, out of a path's first segment */
function takeHost(parts, segment) {
  const [first, second] = segment?.indexOf('@') > 0 ? segment.split('@') : [segment];
  if (second !== undefined) parts.auth = first;
  parts.host = parts.hostname = second ?? first;
}

/** @type {(segments: string[], rooted: boolean) => string[]} */
function withoutDots(segments, rooted) {
  const kept = [];
  let climbs = 0;
  for (const segment of segments) {
    if (segment !== '..' && segment !== '.') kept.push(segment);
    else if (segment === '..' && kept.pop() === undefined) climbs++;
  }
  return rooted ? kept : Array(climbs).fill('..').concat(kept);
}

/** @type {(base: Parts, reference: Parts) => void} for a reference with another protocol, one that needs a host */
function switchProtocol(base, reference) {
  let { host, pathname } = reference;
  if (!host && reference.protocol !== 'file:') {
    [, host, pathname] = /^\/*([^/]*)(.*)$/s.exec(pathname ?? '');
    pathname = `/${pathname.replace(/^\/{1,2}/, '')}`;
  }
  const { protocol, search, query, auth, port } = reference;
  Object.assign(base, {
    protocol,
    pathname,
    search,
    query,
    auth,
    port,
    host: host || '',
    hostname: reference.hostname || host,
  });
  base.slashes ||= reference.slashes;
  if (pathname || search) updatePath(base);
}

/** @type {(parts: Parts) => string[]} its path with the host as first segment, as in mailto:user@host */
function segmentsWithHost({ host, pathname }) {
  const segments = segmentsOf(pathname);
  return host ? [host, ...segments.slice(segments[0] === '' ? 1 : 0)] : segments;
}

/** @type {(base: Parts, reference: Parts) => void} */
function adoptServer(base, reference) {
  for (const field of /** @type {const} */ (['host', 'hostname'])) {
    if (reference[field] == null) continue;
    if (base[field] !== reference[field]) base.auth = null;
    base[field] = reference[field];
    if (field === 'host') base.port = reference.port;
  }
}

/** @type {(base: Parts, reference: Parts, hostIsSegment: boolean) => void} */
function mergePaths(base, reference, hostIsSegment) {
  const replaces = Boolean(reference.host || reference.pathname?.startsWith('/'));
  const cannotClimb = replaces || Boolean(base.pathname?.startsWith('/') || (base.host && reference.pathname));
  const own = hostIsSegment ? segmentsWithHost(base) : segmentsOf(base.pathname);
  const foldsReference = hostIsSegment && Boolean(reference.protocol);
  const given = foldsReference ? segmentsWithHost(reference) : segmentsOf(reference.pathname);
  let rooted = cannotClimb && (!hostIsSegment || given[0] === '' || own[0] === '');
  if (hostIsSegment) Object.assign(base, { host: '', hostname: '', port: null });
  if (foldsReference) base.auth = null;
  else if (replaces) adoptServer(base, reference);

  const keepsPath = !replaces && given.length === 0;
  if (!keepsPath || reference.search != null) Object.assign(base, { search: reference.search, query: reference.query });
  if (keepsPath && reference.search != null) {
    if (hostIsSegment) takeHost(base, own[0]);
    return updatePath(base);
  }
  const merged = replaces ? given : keepsPath ? own : own.slice(0, -1).concat(given);
  if (merged.length === 0) {
    Object.assign(base, { pathname: null, path: base.search ? `/${base.search}` : null });
    return;
  }

  const last = merged.at(-1);
  const hasContext = base.host || (reference.host && !foldsReference) || merged.length > 1;
  const segments = withoutDots(merged, cannotClimb || rooted);
  if (rooted && segments[0] !== '') segments.unshift('');
  if ((last === '' || (hasContext && (last === '.' || last === '..'))) && !segments.join('/').endsWith('/'))
    segments.push('');
  const isAbsolute = segments[0] === '';
  if (hostIsSegment) takeHost(base, isAbsolute ? '' : (segments.shift() ?? ''));
  rooted ||= Boolean(base.host) && segments.length > 0;
  if (rooted && !isAbsolute) segments.unshift('');
  base.pathname = segments.length > 0 ? segments.join('/') : null;
  base.auth = reference.auth || base.auth;
  base.slashes ||= reference.slashes;
  updatePath(base);
}

/** @type {(base: Parts, reference: Parts, isSlashed: (protocol: string) => boolean) => void} changes the base */
exports.applyReference = (base, reference, isSlashed) => {
  base.hash = reference.hash;
  if (reference.href === '') return;
  if (reference.slashes && !reference.protocol) {
    Object.assign(base, reference, { protocol: base.protocol });
    if (isSlashed(base.protocol) && base.hostname && !base.pathname) base.path = base.pathname = '/';
  } else if (!reference.protocol || reference.protocol === base.protocol) {
    mergePaths(base, reference, Boolean(base.protocol) && !isSlashed(base.protocol));
  } else if (isSlashed(reference.protocol)) {
    switchProtocol(base, reference);
  } else {
    Object.assign(base, reference);
  }
};
