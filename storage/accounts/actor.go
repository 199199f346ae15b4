package accounts

import (
	"context"

	"cairn/storage/access"
)

// Operator is the actor of the commands, whose user holds the database anyway.
var Operator = access.Actor{Name: "command line", Operator: true}

// Actor returns someone's present rights, through one of their keys unless keyID
// is empty. It returns an Error if the user or the key no longer works. Its
// answer is less than a second old.
func (s *Service) Actor(ctx context.Context, userID, keyID string) (access.Actor, error) {
	user, err := s.UserByID(ctx, userID)
	if err != nil {
		return access.Actor{}, err
	}
	if user.Disabled {
		return access.Actor{}, ErrUserDisabled
	}
	actor := user.actorAt("")
	if keyID == "" {
		return actor, nil
	}
	key, err := s.workingKey(ctx, keyID)
	if err != nil {
		return access.Actor{}, err
	}
	if key.UserID != userID {
		return access.Actor{}, ErrNoSuchAccessKey
	}
	actor.KeyID, actor.Limits = keyID, key.Limits
	return actor, nil
}

func (u User) actorAt(address string) access.Actor {
	return access.Actor{UserID: u.ID, Name: u.Name, Admin: u.Admin, Email: u.Email, Groups: u.Groups, Address: address}
}

// isSelf is false for an access key: with one, a limited key could make a better one.
func isSelf(actor access.Actor, userID string) bool {
	return actor.UserID != "" && actor.UserID == userID && actor.KeyID == ""
}

// looksAfter reports whether the actor may shut one of a user's keys or sign-ins.
func looksAfter(actor access.Actor, userID string) bool {
	return isSelf(actor, userID) || access.Administers(actor)
}
