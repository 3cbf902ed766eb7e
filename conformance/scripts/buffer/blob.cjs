const { resolveObjectURL } = require('node:buffer');

async function main() {
  const source = Buffer.from('cd');
  const blob = new Blob(['ab', source, new Blob(['é']), new Uint16Array([0x6867]).buffer, 9], { type: 'Text/Plain' });
  source.fill(0);
  console.log(
    blob,
    await blob.text(),
    await blob.slice(1, -4).text(),
    blob.slice(5, 2).size,
    await blob.slice(-2).bytes(),
  );
  console.log(await new Blob(['a\r\nb'], { endings: 'native' }).arrayBuffer());
  const chunks = [];
  for await (const chunk of blob.stream()) chunks.push(chunk);
  console.log(Buffer.concat(chunks).toString());
  const file = new File([blob], 'notes.txt', { lastModified: 5 });
  console.log(file, file instanceof Blob, String(file));
  const url = URL.createObjectURL(blob);
  console.log(await resolveObjectURL(url).text());
  URL.revokeObjectURL(url);
  console.log(resolveObjectURL(url));
}

main();
