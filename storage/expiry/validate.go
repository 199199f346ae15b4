package expiry

import (
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"cairn/storage/valid"
)

// S3's limits.
const (
	maxRules = 1000
	MaxKeep  = 100
	MaxDays  = math.MaxInt32

	maxID = 255
)

// Problem is why a rule is refused.
type Problem struct {
	// Field is the JSON name of the part at fault, or "" for the rule as a whole.
	Field, Text string
	// Clash is true if each part is valid alone, but the parts do not go together.
	Clash bool
}

func (p *Problem) Error() string { return p.Text }

// Check returns the first problem with any rule, or nil.
func (rules Rules) Check() *Problem {
	if len(rules) > maxRules {
		return &Problem{Text: fmt.Sprintf("a bucket can have at most %d expiry rules", maxRules)}
	}
	for i, rule := range rules {
		if rules.Index(rule.ID) < i {
			return &Problem{Field: "id", Text: fmt.Sprintf("there is already a rule named %q", rule.ID)}
		}
		if problem := rule.checkValues(); problem != nil {
			return problem
		}
		if problem := rule.checkCombination(); problem != nil {
			return problem
		}
	}
	return nil
}

func (r Rule) checkValues() *Problem {
	refuse := func(field, format string, args ...any) *Problem {
		return &Problem{Field: field, Text: fmt.Sprintf(format, args...)}
	}
	switch {
	case r.ID == "" || utf8.RuneCountInString(r.ID) > maxID || !utf8.ValidString(r.ID) || strings.ContainsFunc(r.ID, unicode.IsControl):
		return refuse("id", "a rule's name must be 1 to %d characters of plain text", maxID)
	case len(r.Prefix) > valid.MaxKeyBytes || !valid.IsText(r.Prefix):
		return refuse("prefix", "a prefix must be at most %d bytes of UTF-8, without NUL", valid.MaxKeyBytes)
	case r.LargerThan != nil && *r.LargerThan < 0:
		return refuse("larger_than", "a size cannot be negative")
	case r.SmallerThan != nil && (*r.SmallerThan < 1 || r.LargerThan != nil && *r.SmallerThan <= *r.LargerThan):
		return refuse("smaller_than", "the upper size must be above 0, and above the lower size")
	case !r.CurrentDate.Equal(r.CurrentDate.Truncate(Day)):
		return refuse("current_date", "the date must be at midnight UTC")
	case !r.CurrentDate.IsZero() && (r.CurrentDate.Year() < 1970 || r.CurrentDate.Year() > 9999):
		return refuse("current_date", "the date must be in the years 1970 to 9999")
	case r.Keep < 0 || r.Keep > MaxKeep:
		return refuse("keep", "at most %d noncurrent versions can be kept by count", MaxKeep)
	}
	for field, days := range map[string]int{"current_days": r.CurrentDays, "noncurrent_days": r.NoncurrentDays, "upload_days": r.UploadDays} {
		if days < 0 || days > MaxDays {
			return refuse(field, "a number of days must be from 1 to %d", MaxDays)
		}
	}
	return nil
}

func (r Rule) checkCombination() *Problem {
	clash := func(field, text string) *Problem { return &Problem{Field: field, Text: text, Clash: true} }
	switch {
	case r.Keep > 0 && r.NoncurrentDays == 0:
		return clash("noncurrent_days", "keeping a number of versions also needs an age, of at least 1 day, for the others")
	case r.CurrentDays > 0 && !r.CurrentDate.IsZero():
		return clash("current_date", "a rule deletes files by age or from a date, not both")
	case r.LoneMarkers && r.TakesCurrent():
		return clash("", "a rule that deletes files by age or date already removes lone markers at that time; to remove them sooner, add another rule")
	case r.LoneMarkers && !r.ByNameAlone():
		return clash("", "a rule that filters by tag or size cannot remove lone markers")
	case r.UploadDays > 0 && !r.ByNameAlone():
		return clash("upload_days", "a rule that filters by tag or size cannot abort uploads")
	case !r.TakesCurrent() && r.NoncurrentDays == 0 && !r.LoneMarkers && r.UploadDays == 0:
		return clash("", "a rule needs at least one action")
	}
	return nil
}
