package console

import (
	"net/http"
	"reflect"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
)

func (s *site) settings() storage.Bucket {
	s.t.Helper()
	found, err := s.store.Bucket(s.t.Context(), access.Actor{Operator: true}, bucket)
	must(s.t, err)
	return found.Bucket
}

func TestARuleThatWouldDestroySomethingIsSavedOnlyWithTheBucketsName(t *testing.T) {
	s := newSiteWithoutSoftDelete(t)
	owner := s.owner(false)
	harmless := owner.post(at("rule"), "id", "logs", "prefix", "logs/", "current_date", "2020-01-01").
		expect(http.StatusOK, "No version would be removed now", "stolen access key")
	owner.upload("logs/a", "12345")
	owner.upload("logs-old/a", "1")
	question := owner.submit(harmless, "step", "save").expect(http.StatusOK, "destroys 1 version (5 B)", "logs/a · 5 B, written just now", "Type the bucket’s name")
	owner.submit(question, "step", "save", "confirm", "wrong").expect(http.StatusBadRequest, "not the bucket’s name")
	if rules := s.settings().Expiry; len(rules) > 0 {
		t.Fatalf("%+v was saved", rules)
	}
	owner.submit(question, "step", "save", "confirm", bucket).expect(http.StatusOK, "Saved the rule logs", "Destroy every file from 1 Jan 2020")
	owner.get(at("object", "key", "logs/a")).expect(http.StatusOK, "Expires for good at any moment")
	must(t, s.store.RunDueWork(t.Context()))
	owner.expectRows(at("files"), "logs-old")
}

func TestARuleSurvivesTheEditorAndAnUndoneRemovalUnchanged(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	rules := expiry.Rules{{ID: "every part", Disabled: true, CurrentDays: 1000, NoncurrentDays: 2, Keep: 3, Filter: expiry.Filter{
		Prefix: " a", Tags: map[string]string{"a": "", "b": "c"}, LargerThan: new(int64(0)), SmallerThan: new(int64(1_000_448)),
	}}}
	must(t, s.store.SetExpiry(t.Context(), access.Actor{Operator: true}, bucket, rules))
	owner.get(at("rule", "was", "every part")).expect(http.StatusOK).first(`(value="977 KiB")`)
	undo := owner.post(at("rule/remove"), "id", "every part").expect(http.StatusOK, "Nothing expires").first(undoAction)
	owner.submit(owner.post(undo), "step", "save").expect(http.StatusOK, "Paused")
	if got := s.settings().Expiry; !reflect.DeepEqual(got, rules) {
		t.Errorf("got %+v", got)
	}
}

func TestAMistakeInARuleIsExplainedAndNothingIsSaved(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	for message, form := range map[string][]string{
		"needs at least one action": {},
		"a number from 1":           {"noncurrent_days", "0", "current_days", "5"},
		"also needs an age":         {"keep", "2"},
		"is not a size":             {"current_days", "5", "larger_than", "big"},
		"like 2031-01-31":           {"current_date", "tomorrow"},
		"A tag is not valid":        {"current_days", "5", "tag_name", "", "tag_value", "yes"},
	} {
		owner.post(at("rule"), append(form, "id", "r", "step", "save")...).expect(http.StatusBadRequest, message)
	}
	owner.post(at("rule"), "id", "r", "was", "gone", "current_days", "5", "step", "save").expect(http.StatusNotFound, "no such rule")
	owner.get(at("cleanup")).expect(http.StatusOK, "Nothing expires")
}

func TestTheReapingThatAnOwnerChoosesExplainsEachMarker(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	_, err := s.store.Delete(t.Context(), access.Actor{Operator: true}, bucket, storage.Deletion{Key: "never there"})
	must(t, err)
	why := owner.get(at("object", "key", "never there")).first(`href="([^"]*/markers\?[^"]*)"`)
	owner.get(why).expect(http.StatusOK, "Nothing left to hide", "minimum age of 1 hour. It can be reaped from ")
	owner.post(at("reaping"), "min_age", "7", "keep", "101").expect(http.StatusBadRequest, "needs a unit", "from 0 to 100")
	owner.post(at("reaping"), "in_band", "1", "min_age", "7 days", "keep", "2").expect(http.StatusOK, "Saved").first(`(value="7 days")`)
	if got := s.settings().Reaping; *got != (history.Reaping{InBand: true, MinAge: 7 * 24 * time.Hour, Keep: 2}) {
		t.Errorf("got %+v", got)
	}
	owner.get(why).expect(http.StatusOK, "newest 2 markers")
	owner.get(at("markers", "key", "other")).expect(http.StatusOK, "no delete markers")
}
