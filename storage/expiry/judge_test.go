package expiry_test

import (
	"strings"
	"testing"
	"time"

	"cairn/storage/expiry"
	"cairn/storage/history"
)

func january(day, hour int) time.Time { return time.Date(2026, 1, day, hour, 0, 0, 0, time.UTC) }

func policy(rules ...expiry.Rule) expiry.Policy {
	return expiry.Policy{Rules: rules, Versioning: history.Enabled, Day: expiry.Day}
}

// written is a current version of 100 bytes, from the morning of 15 January.
func written() expiry.Version {
	return expiry.Version{
		Entry: history.Entry{Seq: history.First(january(15, 10)), Size: 100},
		Key:   "logs/a", Tags: map[string]string{"kind": "log"}, Current: true,
	}
}

func TestDaysAreRoundedUpToMidnightAndTheEarliestRuleWins(t *testing.T) {
	due := policy(
		expiry.Rule{ID: "late", CurrentDays: 9},
		expiry.Rule{ID: "early", CurrentDays: 3},
		expiry.Rule{ID: "off", CurrentDays: 1, Disabled: true},
	).Judge(written())
	if want := (expiry.Due{At: january(19, 0), Rule: "early"}); due != want {
		t.Errorf("got %v, want %v", due, want)
	}
	if due.By(january(19, 0).Add(-time.Second)) || !due.By(january(19, 0)) {
		t.Error("it must be due from midnight, and no sooner")
	}
}

func TestTheLargestNumberOfDaysLiesInTheFuture(t *testing.T) {
	if due := policy(expiry.Rule{CurrentDays: expiry.MaxDays}).Judge(written()); due.At.Year() < 9999 {
		t.Errorf("got %v", due.At)
	}
}

func TestAFilterNeedsAllOfItsConditions(t *testing.T) {
	for name, c := range map[string]struct {
		filter  expiry.Filter
		selects bool
	}{
		"none":              {expiry.Filter{}, true},
		"all met":           {expiry.Filter{Prefix: "logs/", Tags: map[string]string{"kind": "log"}, LargerThan: new(int64(99)), SmallerThan: new(int64(101))}, true},
		"another prefix":    {expiry.Filter{Prefix: "Logs/"}, false},
		"another value":     {expiry.Filter{Tags: map[string]string{"kind": "photo"}}, false},
		"an absent tag":     {expiry.Filter{Tags: map[string]string{"team": ""}}, false},
		"at the lower size": {expiry.Filter{LargerThan: new(int64(100))}, false},
		"at the upper size": {expiry.Filter{SmallerThan: new(int64(100))}, false},
	} {
		if got := policy(expiry.Rule{Filter: c.filter, CurrentDays: 1}).Judge(written()).Ever(); got != c.selects {
			t.Errorf("%s: got %v, want %v", name, got, c.selects)
		}
	}
}

func TestDaysCountFromTheLastChangeOfState(t *testing.T) {
	rules := policy(expiry.Rule{CurrentDays: 3, NoncurrentDays: 2, Keep: 1})
	for name, c := range map[string]struct {
		change func(*expiry.Version)
		want   time.Time
	}{
		"undeleted":         {func(v *expiry.Version) { v.Undeleted = january(20, 5) }, january(24, 0)},
		"noncurrent":        {func(v *expiry.Version) { v.Current, v.NoncurrentSince, v.Newer = false, january(20, 5), 1 }, january(23, 0)},
		"among those kept":  {func(v *expiry.Version) { v.Current, v.NoncurrentSince = false, january(20, 5) }, time.Time{}},
		"a marker never is": {func(v *expiry.Version) { v.Marker = true }, time.Time{}},
	} {
		version := written()
		c.change(&version)
		if got := rules.Judge(version).At; !got.Equal(c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestAnUploadIsJudgedByItsNameAlone(t *testing.T) {
	rules := policy(
		expiry.Rule{Filter: expiry.Filter{Prefix: "tmp/"}, UploadDays: 2},
		expiry.Rule{Filter: expiry.Filter{Tags: map[string]string{"a": "b"}}, UploadDays: 1},
	)
	if got := rules.JudgeUpload("tmp/a", january(15, 10)).At; !got.Equal(january(18, 0)) {
		t.Errorf("under the prefix: got %v", got)
	}
	if got := rules.JudgeUpload("other", january(15, 10)); got.Ever() {
		t.Errorf("elsewhere: got %v", got)
	}
}

func TestAPassVisitsEachKeyUnderOnePrefixOnly(t *testing.T) {
	under := func(prefix string) expiry.Rule {
		return expiry.Rule{Filter: expiry.Filter{Prefix: prefix}, CurrentDays: 1}
	}
	off := under("off/")
	off.Disabled = true
	rules := expiry.Rules{under("b/deep/"), under("b/"), under("a/"), off, {Filter: expiry.Filter{Prefix: "uploads/"}, UploadDays: 1}}
	for below, want := range map[string]string{"": "a/ b/", "b/deep/er/": "b/deep/er/", "c/": ""} {
		if got := strings.Join(rules.Prefixes(below), " "); got != want {
			t.Errorf("below %q: got %q, want %q", below, got, want)
		}
	}
}
