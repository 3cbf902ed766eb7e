// The Encoding Standard's labels, and decoders on the JDK's charsets for all but UTF-8.
const { codedError } = require('../errors.js');

/** @type {(part: number, others?: string) => string} */
const iso = (part, others = '') => `iso-8859-${part} iso8859-${part} iso8859${part} ${others}`;

/** @type {Record<string, [charset: string, labels: string]>} */
const ENCODINGS = {
  'utf-8': ['UTF-8', 'unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf8 x-unicode20utf8'],
  'utf-16le': ['UTF-16LE', 'csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff utf-16'],
  'utf-16be': ['UTF-16BE', 'unicodefffe'],
  ibm866: ['IBM866', '866 cp866 csibm866'],
  'iso-8859-2': ['ISO-8859-2', iso(2, 'csisolatin2 iso-ir-101 iso_8859-2 iso_8859-2:1987 l2 latin2')],
  'iso-8859-3': ['ISO-8859-3', iso(3, 'csisolatin3 iso-ir-109 iso_8859-3 iso_8859-3:1988 l3 latin3')],
  'iso-8859-4': ['ISO-8859-4', iso(4, 'csisolatin4 iso-ir-110 iso_8859-4 iso_8859-4:1988 l4 latin4')],
  'iso-8859-5': ['ISO-8859-5', iso(5, 'csisolatincyrillic cyrillic iso-ir-144 iso_8859-5 iso_8859-5:1988')],
  'iso-8859-6': [
    'ISO-8859-6',
    iso(
      6,
      'arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6-e iso-8859-6-i iso-ir-127 iso_8859-6 iso_8859-6:1987',
    ),
  ],
  'iso-8859-7': [
    'ISO-8859-7',
    iso(7, 'csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 iso_8859-7 iso_8859-7:1987 sun_eu_greek'),
  ],
  'iso-8859-8': [
    'ISO-8859-8',
    iso(8, 'csiso88598e csisolatinhebrew hebrew iso-8859-8-e iso-ir-138 iso_8859-8 iso_8859-8:1988 visual'),
  ],
  'iso-8859-8-i': ['ISO-8859-8', 'csiso88598i logical'],
  'iso-8859-13': ['ISO-8859-13', iso(13)],
  'iso-8859-15': ['ISO-8859-15', iso(15, 'csisolatin9 iso_8859-15 l9')],
  'iso-8859-16': ['ISO-8859-16', ''],
  'koi8-r': ['KOI8-R', 'cskoi8r koi koi8 koi8_r'],
  'koi8-u': ['KOI8-U', 'koi8-ru'],
  macintosh: ['x-MacRoman', 'csmacintosh mac x-mac-roman'],
  'windows-874': ['x-windows-874', iso(11, 'dos-874 tis-620')],
  'windows-1250': ['windows-1250', 'cp1250 x-cp1250'],
  'windows-1251': ['windows-1251', 'cp1251 x-cp1251'],
  'windows-1252': [
    'windows-1252',
    iso(
      1,
      'ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-ir-100 iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii x-cp1252',
    ),
  ],
  'windows-1253': ['windows-1253', 'cp1253 x-cp1253'],
  'windows-1254': [
    'windows-1254',
    iso(9, 'cp1254 csisolatin5 iso-ir-148 iso_8859-9 iso_8859-9:1989 l5 latin5 x-cp1254'),
  ],
  'windows-1255': ['windows-1255', 'cp1255 x-cp1255'],
  'windows-1256': ['windows-1256', 'cp1256 x-cp1256'],
  'windows-1257': ['windows-1257', 'cp1257 x-cp1257'],
  'windows-1258': ['windows-1258', 'cp1258 x-cp1258'],
  'x-mac-cyrillic': ['x-MacUkraine', 'x-mac-ukrainian'],
  gbk: ['GB18030', 'chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 iso-ir-58 x-gbk'],
  gb18030: ['GB18030', ''],
  big5: ['x-MS950-HKSCS', 'big5-hkscs cn-big5 csbig5 x-x-big5'],
  'euc-jp': ['EUC-JP', 'cseucpkdfmtjapanese x-euc-jp'],
  'iso-2022-jp': ['ISO-2022-JP', 'csiso2022jp'],
  shift_jis: ['windows-31j', 'csshiftjis ms932 ms_kanji shift-jis sjis windows-31j x-sjis'],
  'euc-kr': [
    'x-windows-949',
    'cseuckr csksc56011987 iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 windows-949',
  ],
};

/** @type {(label: string) => Error} */
const unsupported = (label) =>
  codedError(RangeError, 'ERR_ENCODING_NOT_SUPPORTED', `The "${label}" encoding is not supported`);

/** @type {(label: string) => string} the name of the encoding that a label stands for */
exports.encodingOf = (label) => {
  const wanted = label.replace(/^[\t\n\f\r ]+|[\t\n\f\r ]+$/g, '').replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const name =
    wanted && Object.keys(ENCODINGS).find((key) => key === wanted || ENCODINGS[key][1].split(' ').includes(wanted));
  if (!name) throw unsupported(label);
  return name;
};

/** @type {(name: string, fatal: boolean) => import('../encoding.js').ChunkDecoder} */
exports.decoderFor = (name, fatal) => {
  const { open, decode } = internalBinding('buffer/charsets');
  const decoder = open(ENCODINGS[name][0], fatal);
  if (decoder === undefined) throw unsupported(name);
  return (bytes, last) => decode(decoder, bytes, last);
};
