package console

var recoveryPermissions = map[string]permission{
	"GET /buckets/:bucket/deleted":            {allowed: readers},
	"POST /buckets/:bucket/undelete":          {allowed: managers, input: "key=gone.txt"},
	"POST /buckets/:bucket/job/replan":        {allowed: managers, input: "job=$job", prepare: (*scene).addUndeletePlan},
	"POST /buckets/:bucket/undelete-matching": {allowed: managers},

	"POST /buckets/:bucket/empty":      {allowed: managers},
	"GET /buckets/:bucket/job":         {allowed: managers, input: "job=$job"},
	"GET /buckets/:bucket/job.csv":     {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/start":  {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/pause":  {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/cancel": {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/undo":   {allowed: managers, input: "job=$job"},

	"POST /buckets/:bucket/restore":    {allowed: writers, input: "key=file.txt&version=$version"},
	"POST /buckets/:bucket/bring-back": {allowed: managers, input: "key=file.txt&version=$version", prepare: (*scene).purgeOlderVersion},
	"POST /buckets/:bucket/purge":      {allowed: managers, input: "key=file.txt&version=$version&confirm=$bucket"},
}
