package accounts

import (
	"context"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
)

// MaxSuggestions is how many names one question returns.
const MaxSuggestions = 8

// Suggestion is a user or a group that something could be shared with.
type Suggestion struct {
	Name    string `db:"name"`
	IsGroup bool   `db:"is_group"`
	// Typed is what ResolveGrantee reads as this one.
	Typed string `db:"typed"`
}

// SuggestGrantees returns the enabled users and the groups of whose name a word begins with the text, other than
// the actor. Any user may ask. An e-mail address finds its user only if it is typed in full, and is never returned.
func (s *Service) SuggestGrantees(ctx context.Context, actor access.Actor, text string) ([]Suggestion, error) {
	if actor.UserID == "" {
		return nil, errs.AccessDenied
	}
	folded := fold(text)
	if folded == "" || len(folded) > maxEmailBytes {
		return nil, nil
	}
	const hasWord = `strpos(' ' || translate(name_folded, '._-', '   '), ' ' || translate($1, '._-', '   ')) > 0`
	var suggestions []Suggestion
	err := s.db.SelectContext(ctx, &suggestions, `
		SELECT name, is_group, typed FROM (
			SELECT name, name_folded, false AS is_group, name AS typed FROM users
			WHERE NOT disabled AND id <> $2 AND (email_folded = $1 OR `+hasWord+`)
			UNION ALL
			SELECT name, name_folded, true, CASE WHEN EXISTS (SELECT FROM users WHERE name_folded = groups.name_folded) THEN $4 ELSE '' END || name
			FROM groups WHERE `+hasWord+`
		) found ORDER BY starts_with(name_folded, $1) DESC, name_folded, is_group LIMIT $3`, folded, actor.UserID, MaxSuggestions, groupPrefix)
	if err != nil {
		return nil, fmt.Errorf("suggest names: %w", err)
	}
	return suggestions, nil
}
