package main

// newBallast returns memory that is never touched, and so takes none. Counted as live,
// it lets as much garbage gather between collections: Cairn's own heap is so small
// that the collector would otherwise run many times a second under load.
func newBallast() []byte { return make([]byte, 32<<20) }
