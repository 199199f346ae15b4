package s3_test

// Who may do a thing, by the names in newCast. Everyone else must be refused.
const (
	owners    = "owner bucket-key "
	managers  = owners + "manager "
	auditors  = managers + "read-key safe-key "
	readers   = auditors + "reader "
	listers   = readers + "lister "
	uploaders = managers + "safe-key "
	writers   = uploaders + "writer "
)

// An attempt is one request. Its words in braces are filled in afresh each time, by cast.fill.
type attempt struct {
	operation, request, body string
	headers                  []string
	allowed                  string
}

const (
	tagsXML = "<Tagging><TagSet><Tag><Key>a</Key><Value>b</Value></Tag></TagSet></Tagging>"
	corsXML = "<CORSConfiguration><CORSRule><AllowedOrigin>*</AllowedOrigin><AllowedMethod>GET</AllowedMethod></CORSRule></CORSConfiguration>"
	// partXML lists the part that holds "a".
	partXML = "<CompleteMultipartUpload><Part><PartNumber>1</PartNumber><ETag>0cc175b9c0f1b6a831c399e269772661</ETag></Part></CompleteMultipartUpload>"
)

var (
	fromK      = []string{"X-Amz-Copy-Source", "bucket/k"}
	publicRead = []string{"X-Amz-Acl", "public-read"}
)

var attempts = []attempt{
	{"ListBuckets", "GET /", "", nil, listers + "writer stranger admin other-key"},
	{"CreateBucket", "PUT /{new}", "", nil, "owner safe-key manager reader lister writer stranger admin"},
	{"CreateBucket", "PUT /{new}", "", publicRead, "owner manager reader lister writer stranger admin"},
	{"DeleteBucket", "DELETE /{empty}", "", nil, owners},
	{"HeadBucket", "HEAD /bucket", "", nil, listers},
	{"GetBucketLocation", "GET /bucket?location", "", nil, listers},
	{"GetBucketAcl", "GET /bucket?acl", "", nil, auditors},
	{"PutBucketAcl", "PUT /bucket?acl", "{acl}", nil, managers},
	{"PutBucketVersioning", "PUT /bucket?versioning", versioningXML(""), nil, managers},
	{"GetBucketVersioning", "GET /bucket?versioning", "", nil, auditors},
	{"PutBucketTagging", "PUT /bucket?tagging", tagsXML, nil, managers},
	{"GetBucketTagging", "GET /bucket?tagging", "", nil, auditors},
	{"DeleteBucketTagging", "DELETE /bucket?tagging", "", nil, managers},
	{"PutBucketCors", "PUT /bucket?cors", corsXML, nil, managers},
	{"GetBucketCors", "GET /bucket?cors", "", nil, auditors},
	{"DeleteBucketCors", "DELETE /bucket?cors", "", nil, managers},
	{"PutBucketLifecycleConfiguration", "PUT /bucket?lifecycle", lifecycleXML("<Filter/>" + afterADay), nil, managers},
	{"GetBucketLifecycleConfiguration", "GET /bucket?lifecycle", "", nil, auditors},
	{"DeleteBucketLifecycle", "DELETE /bucket?lifecycle", "", nil, managers},
	{"PutBucketOwnershipControls", "PUT /bucket?ownershipControls", ownershipXML("ObjectWriter"), nil, managers},
	{"GetBucketOwnershipControls", "GET /bucket?ownershipControls", "", nil, auditors},
	{"DeleteBucketOwnershipControls", "DELETE /bucket?ownershipControls", "", nil, managers},
	{"PutPublicAccessBlock", "PUT /bucket?publicAccessBlock", "<PublicAccessBlockConfiguration/>", nil, managers},
	{"GetPublicAccessBlock", "GET /bucket?publicAccessBlock", "", nil, auditors},
	{"DeletePublicAccessBlock", "DELETE /bucket?publicAccessBlock", "", nil, managers},
	{"ListObjects", "GET /bucket", "", nil, listers},
	{"ListObjectsV2", "GET /bucket?list-type=2", "", nil, listers},
	{"ListObjectVersions", "GET /bucket?versions", "", nil, listers},
	{"ListMultipartUploads", "GET /bucket?uploads", "", nil, listers},

	{"GetObject", "GET /bucket/k", "", nil, readers},
	{"HeadObject", "HEAD /bucket/k", "", nil, readers},
	{"GetObjectAttributes", "GET /bucket/k?attributes", "", []string{"X-Amz-Object-Attributes", "ETag"}, readers},
	{"GetObjectAcl", "GET /bucket/k?acl", "", nil, auditors},
	{"PutObjectAcl", "PUT /bucket/v?acl&versionId={version}", "", publicRead, managers},
	{"PutObjectTagging", "PUT /bucket/k?tagging", tagsXML, nil, managers},
	{"GetObjectTagging", "GET /bucket/k?tagging", "", nil, readers},
	{"DeleteObjectTagging", "DELETE /bucket/k?tagging", "", nil, managers},

	{"PutObject", "PUT /bucket/out", "content", nil, writers},
	{"PutObject", "PUT /bucket/out", "content", []string{"X-Amz-Acl", "bucket-owner-full-control"}, writers},
	{"PutObject", "PUT /bucket/out", "content", publicRead, managers + "writer"},
	{"PostObject", "POST /bucket", "{form}", []string{"Content-Type", formType}, writers},
	{"CopyObject", "PUT /bucket/out", "", fromK, uploaders},
	{"Compose", "PUT /bucket/out?compose", composeXML, nil, uploaders},
	{"DeleteObject", "DELETE /bucket/out", "", nil, writers},
	{"DeleteObject", "DELETE /bucket/v?versionId={version}", "", nil, managers},
	{"DeleteObject", "DELETE /bucket/v?versionId={marker}", "", nil, uploaders},
	{"DeleteObjects", "POST /bucket?delete", "<Delete><Object><Key>out</Key></Object></Delete>", nil, writers},
	{"DeleteObjects", "POST /bucket?delete", "<Delete><Object><Key>v</Key><VersionId>{version}</VersionId></Object></Delete>", nil, managers},

	{"Replicate", "POST /{new}?replica=attach", attachLine, signsLine(attachLine), "admin"},

	// The job is the owner's, and has undeleted a file.
	{"Undelete", "POST /bucket?undelete", `{"prefix": "none/"}`, nil, uploaders},
	{"Rollback", "POST /bucket?rollback", `{"prefix": "none/", "to": "1h"}`, nil, uploaders},
	{"ListJobs", "GET /bucket?jobs", "", nil, listers},
	{"GetJob", "GET /bucket?job={job}", "", nil, auditors},
	{"ListJobItems", "GET /bucket?items&job={job}", "", nil, auditors},
	{"ControlJob", "POST /bucket?job={job}", `{"action": "pause"}`, nil, uploaders},
	{"ControlJob", "POST /bucket?job={job}", `{"action": "resume"}`, nil, uploaders},
	{"ControlJob", "POST /bucket?job={job}", `{"action": "cancel"}`, nil, uploaders},
	{"ControlJob", "POST /bucket?job={job}", `{"action": "undo"}`, nil, uploaders},

	// The upload was started with the owner's first key.
	{"CreateMultipartUpload", "POST /bucket/big?uploads", "", nil, writers},
	{"UploadPart", "PUT /bucket/big?partNumber=2&uploadId={upload}", "b", nil, managers},
	{"UploadPartCopy", "PUT /bucket/big?partNumber=2&uploadId={upload}", "", fromK, managers},
	{"ListParts", "GET /bucket/big?uploadId={upload}", "", nil, uploaders},
	{"CompleteMultipartUpload", "POST /bucket/big?uploadId={upload}", partXML, nil, managers},
	{"AbortMultipartUpload", "DELETE /bucket/big?uploadId={upload}", "", nil, managers},
}
