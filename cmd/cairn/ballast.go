package main

const ballastSize = 32 << 20

// ballast makes the garbage collector run less often. Cairn's own heap is so small that the collector would
// otherwise run many times a second under load. The ballast counts as live heap, but takes no memory, because it
// is never touched.
var ballast []byte //nolint:unused // it only has to be reachable
