// The peer: the statistics of a CSV file as DuckDB gathers them, with no trial load.
// Usage: node duckdb_statistics.mjs MODULES_FOLDER FILE table|scan 'INDEXED COLUMNS' 'OTHER COLUMNS'
import { createRequire } from 'node:module';
import path from 'node:path';

const [modules, file, plan, indexedNames, otherNames] = process.argv.slice(2);
const { DuckDBInstance } = createRequire(path.resolve(modules, 'any.js'))('@duckdb/node-api');

const indexed = indexedNames.trim().split(' ');
const all = [...indexed, ...otherNames.trim().split(' ')];
const source = `read_csv('${file.replaceAll("'", "''")}', header = true, all_varchar = true)`;
const connection = await (await DuckDBInstance.create(':memory:')).connect();
const rows = async (sql) => (await connection.runAndReadAll(sql)).getRows();
const lengths = (from) => rows(`SELECT ${all.map((name) => `count(${name}), avg(length(${name}))`).join(', ')} FROM ${from}`);

// Each row is a class: a column, the records that a value is in, and how many such values there are.
let classes = [];
if (plan === 'table') {
  await connection.run(`CREATE TABLE data AS SELECT * FROM ${source}`);
  await lengths('data');
  for (const name of indexed) {
    classes.push(...(await rows(`SELECT '${name}', n, count(*) FROM (SELECT count(*) AS n FROM data GROUP BY ${name}) GROUP BY n`)));
  }
} else {
  await lengths(source);
  const column = `CASE ${indexed.map((name) => `WHEN grouping(${name}) = 0 THEN '${name}'`).join(' ')} END`;
  const sets = indexed.map((name) => `(${name})`).join(', ');
  classes = await rows(`SELECT name, n, count(*) FROM (SELECT ${column} AS name, count(*) AS n FROM ${source} GROUP BY GROUPING SETS (${sets})) GROUP BY ALL`);
}

const distinct = {};
for (const [name, , values] of classes) distinct[name] = (distinct[name] ?? 0) + Number(values);
console.log(JSON.stringify({ version: (await rows('SELECT version()'))[0][0], distinct }));
