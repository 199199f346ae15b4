package console

var browsePermissions = map[string]permission{
	"GET /buckets/:bucket/files":     {allowed: readers},
	"GET /buckets/:bucket":           {allowed: readers},
	"GET /buckets/:bucket/":          {allowed: readers},
	"GET /buckets/:bucket/neighbour": {allowed: readers, input: "key=file.txt&side=next"},
}
