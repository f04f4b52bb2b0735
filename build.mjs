// Builds every package, or those named in the arguments. It calls tsdown as a library, because on Node 20 its
// command first prints a notice about its own next release. Warnings still show, and an error fails the build.
import { build } from 'tsdown';

const names = process.argv.slice(2);

await build({ logLevel: 'warn', ...(names.length > 0 && { filter: names }) });
