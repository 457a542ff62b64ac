/** What a new rule file starts with. It is all comments, so that nothing clashes with the rules that are added. */
export const STARTER = `// Write rules below, and watch the phones. For example:
//
//   c -> k                a letter and its phone
//   c -> s / _ [ei]       the same, only before e or i
//   test casa = k a s a   checked after every edit
//
// The Cheat sheet tab has the syntax. The menu has whole
// files, such as "Example: Small language".

`;
