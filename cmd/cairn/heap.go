package main

const ballastSize = 32 << 20

// ballast is never touched, and so takes no memory. Counted as live, it lets as
// much garbage gather between collections: Cairn's own heap is so small that the
// collector would otherwise run many times a second under load.
var ballast []byte //nolint:unused // it only has to be reachable
