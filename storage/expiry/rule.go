// Package expiry says when a bucket's rules take a version, a marker or an upload. It does no I/O.
package expiry

import (
	"slices"
	"strings"
	"time"
)

// Rule says when the things that its filter selects expire. A count of 0 days switches that action off.
type Rule struct {
	ID       string `json:"id"`
	Disabled bool   `json:"disabled,omitempty"`
	Filter
	// CurrentDays, or else CurrentDate, is when a key is deleted.
	CurrentDays int       `json:"current_days,omitempty"`
	CurrentDate time.Time `json:"current_date,omitzero"`
	// NoncurrentDays is when a noncurrent version is destroyed, unless it is among its key's Keep newest.
	NoncurrentDays int  `json:"noncurrent_days,omitempty"`
	Keep           int  `json:"keep,omitempty"`
	LoneMarkers    bool `json:"lone_markers,omitempty"`
	UploadDays     int  `json:"upload_days,omitempty"`
	// BarePrefix is true if the rule came in S3's older form, with a Prefix and no Filter. Clients expect that
	// form back.
	BarePrefix bool `json:"bare_prefix,omitempty"`
	// Spelling is nil unless the rule was put over S3.
	Spelling *Spelling `json:"spelling,omitempty"`
}

// Spelling records how an S3 client wrote a rule, where several ways mean the same.
// It has no effect. Tools such as Terraform compare what they get back with what they put.
type Spelling struct {
	// Prefix and And say whether the filter had those elements.
	Prefix bool `json:"prefix,omitempty"`
	And    bool `json:"and,omitempty"`
	// TagOrder has the names of the filter's tags.
	TagOrder []string `json:"tag_order,omitempty"`
	// LoneMarkersFalse is true if ExpiredObjectDeleteMarker was given as false.
	LoneMarkersFalse bool `json:"lone_markers_false,omitempty"`
	// MinimumSize is the x-amz-transition-default-minimum-object-size that came with the rule.
	MinimumSize string `json:"minimum_size,omitempty"`
}

// Filter selects what meets all of its conditions.
type Filter struct {
	Prefix      string            `json:"prefix,omitempty"`
	Tags        map[string]string `json:"tags,omitempty"`
	LargerThan  *int64            `json:"larger_than,omitempty"`
	SmallerThan *int64            `json:"smaller_than,omitempty"`
}

// ByNameAlone reports whether the filter looks only at the key. Only such a filter can select markers and
// uploads, which have no size or tags.
func (f Filter) ByNameAlone() bool {
	return len(f.Tags) == 0 && f.LargerThan == nil && f.SmallerThan == nil
}

func (f Filter) selects(v Version) bool {
	for name, required := range f.Tags {
		if value, tagged := v.Tags[name]; !tagged || value != required {
			return false
		}
	}
	return strings.HasPrefix(v.Key, f.Prefix) &&
		(f.LargerThan == nil || v.Size > *f.LargerThan) && (f.SmallerThan == nil || v.Size < *f.SmallerThan)
}

// TakesCurrent reports whether the rule expires current versions, which deletes their keys.
func (r Rule) TakesCurrent() bool { return r.CurrentDays > 0 || !r.CurrentDate.IsZero() }

// Rules is all the expiry rules of one bucket.
type Rules []Rule

// Index returns the place of the rule with an id, or -1.
func (rules Rules) Index(id string) int {
	return slices.IndexFunc(rules, func(rule Rule) bool { return rule.ID == id })
}

// MostKept returns the largest Keep of any rule. A caller need not count a key's noncurrent versions beyond it.
func (rules Rules) MostKept() (most int) {
	for _, rule := range rules {
		most = max(most, rule.Keep)
	}
	return most
}

// Prefixes returns the prefixes, within below, under which the rules can expire versions. They are sorted
// and do not overlap.
func (rules Rules) Prefixes(below string) (outermost []string) {
	var prefixes []string
	for _, rule := range rules {
		if prefix, overlap := rule.Within(below); overlap && !rule.Disabled && (rule.TakesCurrent() || rule.NoncurrentDays > 0) {
			prefixes = append(prefixes, prefix)
		}
	}
	slices.Sort(prefixes)
	for _, prefix := range prefixes {
		if len(outermost) == 0 || !strings.HasPrefix(prefix, outermost[len(outermost)-1]) {
			outermost = append(outermost, prefix)
		}
	}
	return outermost
}

// Within returns the prefix of the keys that start with both the filter's prefix and other. It reports
// false if no key can.
func (f Filter) Within(other string) (prefix string, overlap bool) {
	if strings.HasPrefix(other, f.Prefix) {
		return other, true
	}
	return f.Prefix, strings.HasPrefix(f.Prefix, other)
}
