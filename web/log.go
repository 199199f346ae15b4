package web

import (
	"net/url"
	"slices"
	"strings"

	"cairn/storage/activity"
	"cairn/storage/history"
	"cairn/storage/paging"
)

// Log is one page of the events that match a filter.
type Log struct {
	// Bucket is "" for account changes, and Own is true if those are the viewer's alone.
	Bucket string
	Own    bool
	Filter Form
	Period Period
	paging.Page[activity.Event]
}

func (l Log) filtered() bool {
	return slices.ContainsFunc([]string{"prefix", "by", "action", "since", "until"}, func(name string) bool { return l.Filter.Values.Get(name) != "" })
}

func (l Log) path() string {
	switch {
	case l.Bucket != "":
		return BucketURL(l.Bucket, "activity")
	case l.Own:
		return "/account/activity"
	default:
		return "/admin/activity"
	}
}

func (l Log) exportURL() string {
	v := l.Filter.Values
	return withQuery(url.URL{Path: l.path() + ".csv"}, "prefix", v.Get("prefix"), "by", v.Get("by"), "action", v.Get("action"),
		"since", ExactInstant(l.Period.Since), "until", ExactInstant(l.Period.Until))
}

// actionChoice is an option of the filter. Its actions are separated by spaces.
type actionChoice struct{ label, actions string }

var bucketChoices = []actionChoice{
	{"New files", "create"},
	{"Overwrites", "overwrite"},
	{"Deletes", "delete mark"},
	{"Undeletes", "undelete unmark"},
	{"Purges", "purge"},
	{"Expired", "expire expire-upload"},
	{"Jobs", "start-job pause-job cancel-job"},
	{"Abandoned uploads", "abort-upload expire-upload"},
	{"Access and sharing", "set-acl set-bucket-acl share revoke-share"},
	{"Tags", "set-tags set-bucket-tags"},
	{"Settings", "create-bucket set-versioning set-mfa-delete set-quota set-cors set-expiry set-reaping set-ownership set-public-access-block"},
	{"Sites", "add-link remove-link attach-secondary promote step-down detach forget-former-primary overrule-removal"},
}

var accountChoices = []actionChoice{
	{"Sign-ins", "sign-in sign-out"},
	{"Users", "add-user change-user remove-user"},
	{"Groups", "add-group change-group remove-group"},
	{"Access keys", "add-access-key change-access-key revoke-access-key"},
	{"Passwords and codes", "change-password enrol-second-factor remove-second-factor use-recovery-code"},
	{"Background work", "run-worker pause-worker resume-worker"},
	{"Webhook", "set-webhook remove-webhook"},
}

// choices includes an action that only the address names.
func (l Log) choices() []actionChoice {
	choices, chosen := bucketChoices, l.Filter.Values.Get("action")
	if l.Bucket == "" {
		choices = accountChoices
	}
	if chosen != "" && !slices.ContainsFunc(choices, func(c actionChoice) bool { return c.actions == chosen }) {
		return append(slices.Clone(choices), actionChoice{actionLabel(history.Action(chosen)), chosen})
	}
	return choices
}

var actionLabels = map[history.Action]string{
	"create": "Added", "overwrite": "Overwrote", "mark": "Added marker", "unmark": "Removed marker",
	"set-acl": "Changed access", "set-bucket-acl": "Changed bucket access", "set-mfa-delete": "Set MFA Delete", "set-cors": "Set CORS",
	"run-worker": "Ran worker", "attach-secondary": "Became a secondary", "promote": "Promoted this site", "step-down": "Stepped down",
	"detach": "Detached from other sites", "forget-former-primary": "Forgot former primary", "replicate": "Replicated",
}

// actionLabel puts an action's first word in the past: "add-user" is "Added user".
func actionLabel(action history.Action) string {
	if label, special := actionLabels[action]; special || action == "" {
		return label
	}
	words := strings.Split(string(action), "-")
	if words[0] != "set" {
		words[0] = strings.Replace(strings.TrimSuffix(words[0], "e"), "enrol", "enroll", 1) + "ed"
	}
	label := strings.Join(words, " ")
	return strings.ToUpper(label[:1]) + label[1:]
}

// doer names who made a change.
func doer(by history.Actor) string {
	if by.Name == "" {
		return "Not signed in"
	}
	return by.Name
}

// doerAndDoor also says if it was a program, which a person may not know to have acted in their name.
func doerAndDoor(by history.Actor) string {
	if by.KeyID != "" {
		return doer(by) + " (access key)"
	}
	return doer(by)
}
