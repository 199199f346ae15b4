package console

import (
	"errors"
	"net/http"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/expiry"
	"cairn/storage/typed"
	"cairn/web"
)

var errNoSuchRule = refusal{http.StatusNotFound, "the bucket has no such rule; someone may have renamed or removed it"}

// showRule edits the rule named by "was", or a new one.
func (h *console) showRule(r bucketRequest) error {
	var form web.Form
	if was := r.FormValue("was"); was != "" {
		i := r.bucket.Expiry.Index(was)
		if i < 0 {
			return errNoSuchRule
		}
		form.Values = web.RuleValues(r.bucket.Expiry[i])
		form.Values.Set("was", was)
	}
	return h.render(r, http.StatusOK, web.RulePage(r.bucket, form))
}

// saveRule serves all three steps of the editor: edit, preview and save. It previews again when saving, so that it
// asks for confirmation even if the rule has only come to destroy something since the user's preview.
func (h *console) saveRule(r bucketRequest) error {
	rule, form := typedRule(r)
	if len(form.Problems) > 0 {
		return h.render(r, http.StatusBadRequest, web.RulePage(r.bucket, form))
	}
	if r.FormValue("step") == "edit" {
		return h.render(r, http.StatusOK, web.RulePage(r.bucket, form))
	}
	edit := replaceRule(r.FormValue("was"), rule)
	preview, err := h.store.PreviewExpiry(r.ctx(), r.actor, r.bucket.Name, rule.Prefix, edit)
	if err != nil {
		return h.refuseRule(r, err)
	}
	if r.FormValue("step") != "save" || preview.MayDestroy() && !r.confirmed() {
		return h.showRulePreview(r, web.RulePreview{Bucket: r.bucket, Rule: rule, Takes: preview, Form: form, KeptFor: h.keptFor(r)})
	}
	if err := h.store.EditExpiry(r.ctx(), r.actor, r.bucket.Name, edit); err != nil {
		return h.refuseRule(r, err)
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "cleanup"), done("Saved the rule "+rule.ID+"."))
}

func (h *console) showRulePreview(r bucketRequest, view web.RulePreview) error {
	status := http.StatusOK
	if r.Request().Form.Has("confirm") && !r.confirmed() {
		view.Form, status, _ = formWithError(r, errNotConfirmed, fieldsByError{errNotConfirmed: "confirm"})
	}
	return h.render(r, status, web.RulePreviewPage(view))
}

func (h *console) refuseRule(r bucketRequest, err error) error {
	if problem, ok := errors.AsType[*expiry.Problem](err); ok {
		return h.render(r, http.StatusBadRequest, web.RulePage(r.bucket, web.Form{
			Values: r.Request().Form, Problems: map[string]string{problem.Field: sentence(problem.Text)},
		}))
	}
	if form, status, ok := formWithError(r, err, fieldsByError{errs.InvalidTag: "tags", errs.RulesWithMFADelete: ""}); ok {
		return h.render(r, status, web.RulePage(r.bucket, form))
	}
	return err
}

func replaceRule(was string, rule expiry.Rule) storage.RulesEdit {
	return func(rules expiry.Rules) (expiry.Rules, error) {
		if was == "" {
			return append(rules, rule), nil
		}
		i := rules.Index(was)
		if i < 0 {
			return nil, errNoSuchRule
		}
		return slices.Replace(rules, i, i+1, rule), nil
	}
}

// pauseRule stops a rule from taking again what a recovery brings back.
func (h *console) pauseRule(r bucketRequest) error {
	id := r.FormValue("id")
	err := h.store.EditExpiry(r.ctx(), r.actor, r.bucket.Name, func(rules expiry.Rules) (expiry.Rules, error) {
		i := rules.Index(id)
		if i < 0 {
			return nil, errNoSuchRule
		}
		rules[i].Disabled = true
		return rules, nil
	})
	if err != nil {
		return err
	}
	return h.redirect(r, r.back(), done("Paused the rule "+id+". Edit it under Settings to start it again."))
}

func (h *console) removeRule(r bucketRequest) error {
	var removed expiry.Rule
	err := h.store.EditExpiry(r.ctx(), r.actor, r.bucket.Name, func(rules expiry.Rules) (expiry.Rules, error) {
		i := rules.Index(r.FormValue("id"))
		if i < 0 {
			return nil, errNoSuchRule
		}
		removed = rules[i]
		return slices.Delete(rules, i, i+1), nil
	})
	if err != nil {
		return err
	}
	notice := done("Removed the rule " + removed.ID + ".")
	notice.UndoURL = web.BucketURL(r.bucket.Name, "rule") + "?" + web.RuleValues(removed).Encode()
	return h.redirect(r, web.BucketURL(r.bucket.Name, "cleanup"), notice)
}

func typedRule(r bucketRequest) (expiry.Rule, web.Form) {
	form := newFormReader(r)
	var fromDate time.Time
	if text := timeText(r, "current_date"); text != "" {
		var err error
		fromDate, err = typed.Date(text)
		form.note("current_date", err)
	}
	return expiry.Rule{
		ID: form.text("id"), Disabled: ticked(r, "disabled"), LoneMarkers: ticked(r, "lone_markers"),
		Filter: expiry.Filter{
			Prefix: r.FormValue("prefix"), Tags: typedTags(form), LargerThan: form.size("larger_than"), SmallerThan: form.size("smaller_than"),
		},
		CurrentDays: form.count("current_days", 1, expiry.MaxDays), CurrentDate: fromDate,
		NoncurrentDays: form.count("noncurrent_days", 1, expiry.MaxDays), Keep: form.count("keep", 0, expiry.MaxKeep),
		UploadDays: form.count("upload_days", 1, expiry.MaxDays),
	}, form.Form
}

// typedTags drops only rows that are wholly empty: to drop a condition would widen the rule.
func typedTags(form formReader) map[string]string {
	names, values := form.Values["tag_name"], form.Values["tag_value"]
	if len(names) != len(values) {
		form.note("tags", errBadForm)
		return nil
	}
	tags := map[string]string{}
	for i, name := range names {
		if _, twice := tags[name]; twice {
			form.Problems["tags"] = "A tag can be named only once."
		}
		if name+values[i] != "" {
			tags[name] = values[i]
		}
	}
	return tags
}
