package web

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"cairn/storage/expiry"
	"cairn/storage/history"
)

// RuleValues fills the rule editor so that saving it unchanged gives the same rule.
func RuleValues(rule expiry.Rule) url.Values {
	values := url.Values{"id": {rule.ID}, "prefix": {rule.Prefix}}
	for name, count := range map[string]int{
		"current_days": rule.CurrentDays, "noncurrent_days": rule.NoncurrentDays, "keep": rule.Keep, "upload_days": rule.UploadDays,
		"disabled": tickValue(rule.Disabled), "lone_markers": tickValue(rule.LoneMarkers),
	} {
		if count > 0 {
			values.Set(name, strconv.Itoa(count))
		}
	}
	for name, size := range map[string]*int64{"larger_than": rule.LargerThan, "smaller_than": rule.SmallerThan} {
		if size != nil {
			values.Set(name, exactSize(*size))
		}
	}
	if !rule.CurrentDate.IsZero() {
		values.Set("current_date", rule.CurrentDate.Format(time.DateOnly))
	}
	for _, name := range slices.Sorted(maps.Keys(rule.Tags)) {
		values.Add("tag_name", name)
		values.Add("tag_value", rule.Tags[name])
	}
	return values
}

// ReapingForm fills the form that chooses a bucket's reaping.
func ReapingForm(policy history.Reaping) Form {
	return Form{Values: url.Values{
		"in_band": {strconv.Itoa(tickValue(policy.InBand))}, "background": {strconv.Itoa(tickValue(policy.Background))},
		"min_age": {exactDuration(policy.MinAge)}, "keep": {strconv.Itoa(policy.Keep)},
	}}
}

func tickValue(ticked bool) int {
	if ticked {
		return 1
	}
	return 0
}

// ruleScope says in words which files a rule selects.
func ruleScope(filter expiry.Filter) string {
	var conditions []string
	if filter.Prefix != "" {
		conditions = append(conditions, "whose paths begin with “"+Spell(filter.Prefix)+"”")
	}
	for _, name := range slices.Sorted(maps.Keys(filter.Tags)) {
		conditions = append(conditions, "tagged "+name+"="+filter.Tags[name])
	}
	if filter.LargerThan != nil {
		conditions = append(conditions, "larger than "+exactSize(*filter.LargerThan))
	}
	if filter.SmallerThan != nil {
		conditions = append(conditions, "smaller than "+exactSize(*filter.SmallerThan))
	}
	if len(conditions) == 0 {
		return "For every file in the bucket:"
	}
	return "For files " + strings.Join(conditions, ", and ") + ":"
}

// purgeVerb says what a rule does to an old version, under a soft-delete period.
func purgeVerb(period time.Duration) string {
	if period == 0 {
		return "Destroy"
	}
	return "Purge"
}

// ruleActions says in words what a rule does to them.
func ruleActions(rule expiry.Rule, state history.Versioning, period time.Duration) (actions []string) {
	verb := "Delete"
	if state != history.Enabled && period == 0 {
		verb = "Destroy"
	}
	if rule.CurrentDays > 0 {
		actions = append(actions, verb+" each file "+Count(rule.CurrentDays, "day")+" after it was written.")
	} else if rule.TakesCurrent() {
		actions = append(actions, verb+" every file from "+rule.CurrentDate.Format("2 Jan 2006")+" (UTC) on, those written later too.")
	}
	if rule.NoncurrentDays > 0 {
		action := purgeVerb(period) + " a version " + Count(rule.NoncurrentDays, "day") + " after it was overwritten or deleted"
		if rule.Keep > 0 {
			action += ", but keep each file’s newest " + Count(rule.Keep, "old version")
		}
		actions = append(actions, action+".")
	}
	if rule.LoneMarkers {
		actions = append(actions, "Remove delete markers that have no version below them.")
	}
	if rule.UploadDays > 0 {
		actions = append(actions, "Abort uploads that are unfinished "+Count(rule.UploadDays, "day")+" after they began.")
	}
	return actions
}
