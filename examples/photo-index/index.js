// Makes a thumbnail of each image in a folder with sharp, and indexes them in SQLite.
// usage: gangway index.js [FOLDER]     Without a folder it draws a few images of its own.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const Database = require('better-sqlite3');
const sharp = require('sharp');

/** @param {string} folder */
async function drawSamples(folder) {
  const samples = {
    sunset: { width: 1600, height: 900, background: '#f97316' },
    forest: { width: 1200, height: 1600, background: '#15803d' },
    ocean: { width: 2400, height: 1000, background: '#0369a1' },
  };
  fs.mkdirSync(folder);
  for (const [name, picture] of Object.entries(samples)) {
    await sharp({ create: { ...picture, channels: 3 } }).toFile(path.join(folder, `${name}.png`));
  }
  return folder;
}

async function main() {
  const output = fs.mkdtempSync(path.join(os.tmpdir(), 'photo-index-'));
  const folder = process.argv[2] ?? (await drawSamples(path.join(output, 'samples')));
  const images = fs.readdirSync(folder).filter((name) => /\.(avif|gif|jpe?g|png|tiff?|webp)$/i.test(name));

  const db = new Database(path.join(output, 'photos.db'));
  db.exec('create table photo (name text primary key, width integer, height integer, thumbnail blob)');
  const insert = db.prepare('insert into photo values (?, ?, ?, ?)');
  await Promise.all(
    images.map(async (name) => {
      try {
        const image = sharp(path.join(folder, name));
        const { width, height } = await image.metadata();
        insert.run(name, width, height, await image.resize(160, 160, { fit: 'inside' }).webp().toBuffer());
      } catch (error) {
        console.error(`Skipped ${name}: ${error.message}`);
      }
    }),
  );

  console.table(
    db.prepare('select name, width, height, length(thumbnail) as "thumbnail bytes" from photo order by name').all(),
  );
  console.log(`The index is in ${db.name}`);
  db.close();
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
