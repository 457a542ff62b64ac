module.exports = require("csv-parse/sync");
