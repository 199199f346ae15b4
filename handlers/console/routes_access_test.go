package console

var accessPermissions = map[string]permission{
	"GET /buckets/:bucket/access":          {allowed: managers},
	"POST /buckets/:bucket/access":         {allowed: managers, input: "who=stranger&role=view"},
	"GET /buckets/:bucket/version-access":  {allowed: managers, input: "key=file.txt&person=reader"},
	"POST /buckets/:bucket/version-access": {allowed: managers, input: "key=file.txt&who=stranger&role=view"},
	"GET /buckets/:bucket/share":           {allowed: managers, input: "key=file.txt"},
	"POST /buckets/:bucket/share":          {allowed: managers, input: "key=file.txt&lifetime=1 day", shows: sharePath + "?token="},
	"POST /buckets/:bucket/share/revoke":   {allowed: managers, input: "key=file.txt&version=$version&id=$share"},
	"GET /shared":                          {allowed: anyone, input: "token=$token"},
}
