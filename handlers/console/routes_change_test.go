package console

var changePermissions = map[string]permission{
	"GET /buckets/:bucket/new-folder":  {allowed: writers},
	"POST /buckets/:bucket/new-folder": {allowed: writers, input: "name=new"},
	"GET /buckets/:bucket/zip":         {allowed: readers, input: "all=1"},
	"POST /buckets/:bucket/zip":        {allowed: readers, input: "key=file.txt", shows: "file.txt"},
	"POST /buckets/:bucket/selection":  {allowed: readers, input: "all=1", shows: `"files"`},
	"GET /buckets/:bucket/rename":      {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/rename":     {allowed: writers, input: "key=file.txt&name=other.txt"},
	"GET /buckets/:bucket/copy":        {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/move":        {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/copy":       {allowed: writers, input: "key=file.txt&to-bucket=$bucket&to-folder=new"},
	"POST /buckets/:bucket/move":       {allowed: writers, input: "key=file.txt&to-bucket=$bucket&to-folder=new"},
	"POST /buckets/:bucket/delete":     {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/undo":       {allowed: managers, input: "undoes=$job"},

	"POST /buckets/:bucket/undo-upload": {allowed: writers, input: `files={"file.txt":"00000000000000000000000000000001"}`},

	"GET /buckets/:bucket/compose":  {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/compose": {allowed: writers, input: "key=file.txt&name=joined.txt&compose=1"},
}
