package auth

import (
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"cairn/handlers/s3/s3err"
)

// policy is what the signer of a form allows.
type policy struct {
	expires    time.Time
	conditions []condition
	sizes      sizeRange
}

type sizeRange struct{ least, most int64 }

type condition struct {
	operator string // "eq" or "starts-with"
	field    string // lower case
	value    string
}

func (p *policy) check(fields http.Header, bucket string, now time.Time) error {
	if now.After(p.expires) {
		return s3err.AccessDenied.New("Invalid according to Policy: Policy expired.")
	}
	if named := fields.Get("Bucket"); named != "" && named != bucket {
		return s3err.AccessDenied.New("The form names the bucket %q but was sent to %q.", named, bucket)
	}
	fields = fields.Clone()
	fields.Set("Bucket", bucket)
	covered := map[string]bool{}
	for _, c := range p.conditions {
		if !c.allows(fields.Get(c.field)) {
			return s3err.AccessDenied.New("Invalid according to Policy: Policy Condition failed: [%q, %q, %q]", c.operator, "$"+c.field, c.value)
		}
		covered[c.field] = true
	}
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		if name = strings.ToLower(name); !covered[name] && needsCondition(name) {
			return s3err.AccessDenied.New("Invalid according to Policy: Extra input fields: %s", name)
		}
	}
	return nil
}

func (c condition) allows(value string) bool {
	if c.operator == "eq" {
		return value == c.value
	}
	// Browsers take the last of a list of types, so each must match.
	if c.field == "content-type" {
		for item := range strings.SplitSeq(value, ",") {
			if !strings.HasPrefix(strings.TrimSpace(item), c.value) {
				return false
			}
		}
	}
	return strings.HasPrefix(value, c.value)
}

func needsCondition(field string) bool {
	switch field {
	case "policy", "signature", "awsaccesskeyid", "x-amz-signature":
		return false
	}
	// A checksum is not known when the policy is signed, and can only get an upload refused.
	return !strings.HasPrefix(field, "x-ignore-") && !strings.HasPrefix(field, "x-amz-checksum-")
}
