package console

var uploadPermissions = map[string]permission{
	"GET /buckets/:bucket/upload":       {allowed: writers},
	"POST /buckets/:bucket/upload":      {allowed: writers, body: formWithFile, contentType: "multipart/form-data; boundary=cut"},
	"PUT /buckets/:bucket/upload":       {allowed: writers, input: "key=new.txt"},
	"GET /buckets/:bucket/upload/same":  {allowed: writers, input: "key=file.txt&offset=0&length=1"},
	"POST /buckets/:bucket/upload/loss": {allowed: writers, input: "key=file.txt", shows: `"keys":[]`},

	"POST /buckets/:bucket/upload/start":  {allowed: writers, input: "key=big&size=4", shows: `"grain":1`},
	"PUT /buckets/:bucket/upload/part":    {allowed: writers, input: "key=big&upload=$upload&offset=0", body: "text", perVisitor: (*scene).addUpload},
	"POST /buckets/:bucket/upload/finish": {allowed: writers, input: "key=big&upload=$upload&fingerprint=$fingerprint", perVisitor: (*scene).addUpload},
	"POST /buckets/:bucket/upload/abort":  {allowed: writers, input: "key=big&upload=$upload", perVisitor: (*scene).addUpload},
	"GET /buckets/:bucket/uploads":        {allowed: writers},
}
