package console

var activityPermissions = map[string]permission{
	"GET /buckets/:bucket/activity":       {allowed: managers},
	"GET /buckets/:bucket/activity.csv":   {allowed: managers},
	"POST /buckets/:bucket/dismiss-burst": {allowed: managers, input: "burst=$burst", prepare: (*scene).addBurst},
	"POST /buckets/:bucket/disable-key":   {allowed: managers, input: "id=$key", perVisitor: (*scene).addAccessKey},
	"GET /account/activity":               {allowed: users},
	"GET /account/activity.csv":           {allowed: users},
	"GET /admin/activity":                 {allowed: asAdmin},
	"GET /admin/activity.csv":             {allowed: asAdmin},

	"GET /buckets/:bucket/past":      {allowed: readers, input: "at=2020-01-01T00:00:00Z"},
	"GET /buckets/:bucket/recovery":  {allowed: writers},
	"POST /buckets/:bucket/recovery": {allowed: writers, input: "kind=rollback&to=1h ago"},
}
