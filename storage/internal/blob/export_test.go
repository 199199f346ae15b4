package blob

// MarkedDir returns a new directory that is ready for blobs.
var MarkedDir = markedDir
