package console

var bucketPermissions = map[string]permission{
	"GET /buckets/:bucket/held-removals":  {allowed: managers},
	"POST /buckets/:bucket/held-removals": {allowed: managers, input: "all=1&decision=overrule"},

	"GET /":                               {allowed: users},
	"GET /new-bucket":                     {allowed: users},
	"POST /new-bucket":                    {allowed: users, input: "name=$bucket-too"},
	"GET /buckets/:bucket/settings":       {allowed: managers},
	"POST /buckets/:bucket/versioning":    {allowed: managers, input: "state=suspended"},
	"POST /buckets/:bucket/mfa-delete":    {allowed: managers, input: "on=0"},
	"POST /buckets/:bucket/delete-bucket": {allowed: asOwner, input: "confirm=$bucket", prepare: (*scene).addEmptyBucket},
	"GET /buckets/:bucket/soft-delete":    {allowed: asOwner},
	"POST /buckets/:bucket/soft-delete":   {allowed: asOwner, input: "period=30"},
	"GET /buckets/:bucket/erase":          {allowed: asOwner},
	"POST /buckets/:bucket/erase":         {allowed: asOwner, input: "all=1&confirm=$bucket&shown=2099-01-01T00:00:00Z"},

	"GET /deleted-buckets":                  {allowed: users},
	"GET /deleted-buckets/:id":              {allowed: managers, prepare: (*scene).addDeletedBucket, hides: true},
	"POST /deleted-buckets/:id":             {allowed: asOwner, prepare: (*scene).addDeletedBucket, hides: true},
	"GET /deleted-buckets/:id/activity":     {allowed: managers, prepare: (*scene).addDeletedBucket, hides: true},
	"GET /deleted-buckets/:id/activity.csv": {allowed: managers, prepare: (*scene).addDeletedBucket, hides: true},
	"GET /deleted-buckets/:id/erase":        {allowed: asOwner, prepare: (*scene).addDeletedBucket, hides: true},
	"POST /deleted-buckets/:id/erase": {
		allowed: asOwner, input: "confirm=$bucket&shown=2099-01-01T00:00:00Z", prepare: (*scene).addDeletedBucket, hides: true,
	},

	"GET /buckets/:bucket/usage":  {allowed: managers},
	"POST /buckets/:bucket/usage": {allowed: managers, input: "bytes=1GB"},

	"GET /buckets/:bucket/cleanup":      {allowed: managers},
	"POST /buckets/:bucket/reaping":     {allowed: managers, input: "min_age=1h"},
	"GET /buckets/:bucket/markers":      {allowed: managers, input: "key=gone.txt"},
	"GET /buckets/:bucket/rule":         {allowed: managers},
	"POST /buckets/:bucket/rule":        {allowed: managers, input: "id=old&noncurrent_days=30&step=save"},
	"POST /buckets/:bucket/rule/pause":  {allowed: managers, input: "id=old", prepare: (*scene).addRule},
	"POST /buckets/:bucket/rule/remove": {allowed: managers, input: "id=old", prepare: (*scene).addRule},
}
