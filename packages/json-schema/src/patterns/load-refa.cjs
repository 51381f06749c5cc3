// refa takes longer to load than this whole package, and only `sample` and the diffs need it. Those do not wait,
// and `require` is the one way to load a module late without waiting that Node, Jest and bundlers all follow.
exports.loadRefa = () => require('refa');
