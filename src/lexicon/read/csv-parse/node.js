// `#csv-parse` leads to the files of this folder, since Metro refuses an entry of `imports` that names a package.
export * from "csv-parse/sync";
