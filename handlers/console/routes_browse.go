package console

// browseRoutes are for looking through folders.
var browseRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/files", handle: inBucket((*console).showFiles)},
}
