package s3

import (
	"fmt"
	"slices"
	"testing"

	"cairn/e2e/released"
)

func TestReleasedOperationsAndJSONFieldsRemain(t *testing.T) {
	names := slices.Concat(
		released.Fields("Undelete takes", undeleteRequest{}), released.Fields("Rollback takes", rollbackRequest{}),
		released.Fields("ControlJob takes", jobOrder{}), released.Fields("ListJobs gives", jobList{}), released.Fields("ListJobItems gives", jobItemList{}))
	paths := map[level]string{onService: "/", onBucket: "/BUCKET", onObject: "/BUCKET/KEY"}
	for _, op := range operations {
		route := fmt.Sprintf("%s is %s %s", op.name, op.method, paths[op.level])
		if op.subresource != "" {
			route += "?" + op.subresource
		}
		names = append(names, route)
		for _, parameter := range op.parameters {
			names = append(names, op.name+" takes ?"+parameter)
		}
	}
	released.Check(t, "s3", names)
}
