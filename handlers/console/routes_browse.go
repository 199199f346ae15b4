package console

// browseRoutes are for looking through folders.
var browseRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/files", handle: inBucket((*console).showFiles)},
	{Method: get, Path: "/buckets/:bucket", handle: inBucket((*console).showBucket)},
	{Method: get, Path: "/buckets/:bucket/", handle: inBucket((*console).showBucket)},
	{Method: get, Path: "/buckets/:bucket/neighbour", handle: inBucket((*console).showNeighbour)},
}
