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
	// DeletedBucket is the id of the bucket, if it has been deleted.
	DeletedBucket int64
	Filter        Form
	Period        Period
	paging.Page[activity.Event]
}

func (l Log) filtered() bool {
	return slices.ContainsFunc([]string{"prefix", "by", "action", "since", "until"}, func(name string) bool { return l.Filter.Values.Get(name) != "" })
}

func (l Log) path() string {
	switch {
	case l.DeletedBucket != 0:
		return DeletedBucketURL(l.DeletedBucket, "activity")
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

func choiceOf(label string, actions ...history.Action) actionChoice {
	names := make([]string, len(actions))
	for i, action := range actions {
		names[i] = string(action)
	}
	return actionChoice{label, strings.Join(names, " ")}
}

var bucketChoices = []actionChoice{
	choiceOf("New files", history.Created),
	choiceOf("Overwrites", history.Overwritten),
	choiceOf("Deletes", history.Deleted, history.Marked),
	choiceOf("Moves and renames", history.Moved),
	choiceOf("Undeletes", history.Undeleted, history.Unmarked),
	choiceOf("Purges", history.Purged),
	choiceOf("Brought back", history.Reinstated, history.BucketRestored),
	choiceOf("Erased forever", history.Erased, history.ErasedEarly),
	choiceOf("Expired", history.Expired, history.UploadExpired),
	choiceOf("Jobs", history.JobStarted, history.JobPaused, history.JobCancelled),
	choiceOf("Abandoned uploads", history.UploadAborted, history.UploadExpired),
	choiceOf("Access and sharing", history.ACLSet, history.BucketACLSet, history.Shared, history.ShareRevoked),
	choiceOf("Tags", history.TagsSet, history.BucketTagsSet),
	choiceOf("Settings",
		history.BucketCreated, history.BucketDeleted, history.BucketRestored, history.SoftDeleteSet,
		history.VersioningSet, history.MFADeleteSet, history.QuotaSet, history.CORSSet,
		history.ExpirySet, history.ReapingSet, history.OwnershipSet, history.PublicAccessBlockSet),
	choiceOf("Sites",
		history.LinkAdded, history.LinkRemoved, history.BecameSecondary, history.Promoted, history.SteppedDown,
		history.Detached, history.FormerPrimaryForgotten, history.RemovalOverruled),
}

var accountChoices = []actionChoice{
	choiceOf("Sign-ins", history.SessionStarted, history.SessionEnded),
	choiceOf("Users", history.UserAdded, history.UserChanged, history.UserRemoved),
	choiceOf("Groups", history.GroupAdded, history.GroupChanged, history.GroupRemoved),
	choiceOf("Access keys", history.AccessKeyAdded, history.AccessKeyChanged, history.AccessKeyRevoked),
	choiceOf("Passwords and codes",
		history.PasswordChanged, history.PasswordLinkCreated, history.PasswordLinkRevoked,
		history.SecondFactorEnrolled, history.SecondFactorRemoved, history.RecoveryCodeUsed),
	choiceOf("Background work", history.WorkerRun, history.WorkerPaused, history.WorkerResumed, history.ErasureProtectionSet),
	choiceOf("Webhook", history.WebhookSet, history.WebhookRemoved),
}

// choices returns the filter's options. If the address names an action that is not among them, that is added.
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
	history.Created:                "Added",
	history.Overwritten:            "Overwrote",
	history.Marked:                 "Added marker",
	history.Unmarked:               "Removed marker",
	history.Reinstated:             "Brought back",
	history.Erased:                 "Erased forever",
	history.ErasedEarly:            "Erased early",
	history.ErasureProtectionSet:   "Set protection from early erasure",
	history.SoftDeleteSet:          "Set soft-delete period",
	history.ACLSet:                 "Changed access",
	history.BucketACLSet:           "Changed bucket access",
	history.MFADeleteSet:           "Set MFA Delete",
	history.CORSSet:                "Set CORS",
	history.WorkerRun:              "Ran worker",
	history.BecameSecondary:        "Became a secondary",
	history.Promoted:               "Promoted this site",
	history.SteppedDown:            "Stepped down",
	history.Detached:               "Detached from other sites",
	history.FormerPrimaryForgotten: "Forgot former primary",
	history.Replicated:             "Replicated",
	history.BurstDismissed:         "Dismissed notice",
	history.SecondFactorEnrolled:   "Turned on two-factor sign-in",
	history.SecondFactorRemoved:    "Turned off two-factor sign-in",
	history.Reaped:                 "Cleared delete markers",
	history.ReapingSet:             "Set marker clean-up",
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

// authorName names who made a change.
func authorName(by history.Actor) string {
	if by.Name == "" {
		return "Not signed in"
	}
	return by.Name
}

// authorLabel is authorName, and also says if an access key was used. A person may not know that a program acted
// in their name.
func authorLabel(by history.Actor) string {
	if by.KeyID != "" {
		return authorName(by) + " (access key)"
	}
	return authorName(by)
}
