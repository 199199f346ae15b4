package console

var browsePermissions = map[string]permission{
	"GET /buckets/:bucket/files": {allowed: readers},
}
