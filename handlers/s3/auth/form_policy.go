package auth

import (
	"encoding/base64"
	"encoding/json"
	"maps"
	"math"
	"net/http"
	"regexp"
	"slices"
	"strconv"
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

func parsePolicy(encoded string) (*policy, error) {
	text, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return nil, errPolicy("it is not base64")
	}
	// A struct would match the names in any case, which S3 does not.
	var document map[string]json.RawMessage
	if json.Unmarshal([]byte(strictJSON(string(text))), &document) != nil {
		return nil, errPolicy("it is not a JSON object")
	}
	var expiration string
	var conditions []json.RawMessage
	if len(document) != 2 || json.Unmarshal(document["expiration"], &expiration) != nil ||
		json.Unmarshal(document["conditions"], &conditions) != nil {
		return nil, errPolicy("it must hold an expiration, a list of conditions, and nothing else")
	}
	p := &policy{sizes: sizeRange{0, math.MaxInt64}}
	if p.expires, err = time.Parse(time.RFC3339, expiration); err != nil {
		return nil, errPolicy("its expiration must look like 2030-01-31T12:00:00Z")
	}
	for _, raw := range conditions {
		if !p.add(raw) {
			return nil, errPolicy("it has the malformed condition " + string(raw))
		}
	}
	return p, nil
}

func errPolicy(reason string) error {
	return s3err.InvalidPolicyDocument.New("Invalid Policy: %s.", reason)
}

// add reports whether the condition was well-formed.
func (p *policy) add(raw json.RawMessage) bool {
	var exact map[string]scalar
	if json.Unmarshal(raw, &exact) == nil {
		for field, value := range exact {
			p.conditions = append(p.conditions, condition{"eq", strings.ToLower(field), string(value)})
		}
		return len(exact) > 0
	}
	var terms []scalar
	if json.Unmarshal(raw, &terms) != nil || len(terms) != 3 {
		return false
	}
	switch operator := strings.ToLower(string(terms[0])); operator {
	case "eq", "starts-with":
		field, ok := strings.CutPrefix(strings.ToLower(string(terms[1])), "$")
		p.conditions = append(p.conditions, condition{operator, field, string(terms[2])})
		return ok
	case "content-length-range":
		least, leastErr := strconv.ParseUint(string(terms[1]), 10, 63)
		most, mostErr := strconv.ParseUint(string(terms[2]), 10, 63)
		p.sizes = sizeRange{max(p.sizes.least, int64(least)), min(p.sizes.most, int64(most))}
		return leastErr == nil && mostErr == nil && least <= most
	}
	return false
}

// scalar is a JSON string, or a number as it was written.
type scalar string

func (s *scalar) UnmarshalJSON(raw []byte) error {
	if raw[0] == '"' {
		return json.Unmarshal(raw, (*string)(s))
	}
	*s = scalar(raw)
	_, err := strconv.ParseFloat(string(raw), 64)
	return err
}

var (
	stringOrLastComma = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|,\s*[\]}]`)
	policyEscapes     = strings.NewReplacer(`\\`, `\\`, `\$`, `$`, `\v`, `\u000b`)
)

// strictJSON rewrites what Amazon documents for policies and JSON lacks: \$, \v, and a last comma.
func strictJSON(text string) string {
	return stringOrLastComma.ReplaceAllStringFunc(text, func(match string) string {
		if match[0] == ',' {
			return match[1:]
		}
		return policyEscapes.Replace(match)
	})
}
