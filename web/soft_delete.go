package web

import (
	"slices"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/expiry"
	"cairn/storage/typed"
)

// The names of the form fields that concern soft delete.
const (
	// RecoverableField agrees to a removal, on condition that the content can be recovered.
	RecoverableField = "recoverable"
	// LeaveOutField makes an undelete or a rollback leave soft-deleted content alone.
	LeaveOutField = "without-soft-deleted"
)

// RecoverableFor says who can recover removed content, and for how long. The period must not be 0.
func RecoverableFor(period time.Duration) string {
	return "Those who manage the bucket can bring back what is removed for " + typed.Period(period) + "."
}

// removalTone is red only if what is removed is destroyed at once.
func removalTone(period time.Duration) Tone {
	if period == 0 {
		return Danger
	}
	return Caution
}

// VersionName returns what names a version in an address. A soft-deleted null version goes by its position, since
// "null" names the one in the history.
func VersionName(version *storage.Version) string {
	if version.SoftDeletion != nil {
		return version.Seq.String()
	}
	return version.VersionID()
}

func isSoftDeleted(version *storage.Version) bool {
	return version != nil && version.SoftDeletion != nil && !version.SoftDeletion.EraseAt.IsZero()
}

var causeLabels = map[storage.Cause]string{
	storage.ByOverwrite:   "Overwritten",
	storage.ByDelete:      "Deleted",
	storage.ByPurge:       "Purged",
	storage.ByEmptyBucket: "Purged with Empty bucket",
	storage.ByExpiry:      "Expired",
	storage.ByOtherSite:   "Removed at another site",
}

// causeLabel says how a version left its history. That is unknown of one that an earlier release destroyed.
func causeLabel(cause storage.Cause) string {
	if label, known := causeLabels[cause]; known {
		return label
	}
	return "Removed"
}

// RuleAuthor returns the name under which an expiry rule's changes are recorded.
func RuleAuthor(id string) string { return "expiry rule " + id }

// RulesOver returns the rules that are on, and can take files among some keys and folders. A rule that takes only
// old versions counts if hasOldVersions is true.
func RulesOver(rules expiry.Rules, subjects []string, hasOldVersions bool) (over expiry.Rules) {
	for _, rule := range rules {
		covers := func(subject string) bool {
			isFolder := subject == "" || strings.HasSuffix(subject, "/")
			return strings.HasPrefix(subject, rule.Prefix) || isFolder && strings.HasPrefix(rule.Prefix, subject)
		}
		takes := rule.TakesCurrent() || hasOldVersions && rule.NoncurrentDays > 0
		if takes && !rule.Disabled && slices.ContainsFunc(subjects, covers) {
			over = append(over, rule)
		}
	}
	return over
}
