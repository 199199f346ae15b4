package console

var objectPermissions = map[string]permission{
	"GET /buckets/:bucket/object":    {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/download":  {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/content":   {allowed: readers, input: "key=file.txt&version=$version"},
	"GET /buckets/:bucket/thumbnail": {allowed: readers, input: "key=file.txt&version=$version"},
	"GET /buckets/:bucket/compare":   {allowed: readers, input: "key=file.txt&from=$version"},
	"GET /buckets/:bucket/metadata":  {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/metadata": {allowed: writers, input: "key=file.txt&version=$current&name=colour&value=red"},
}
