package accounts

import (
	"context"

	"cairn/storage/access"
)

// Operator is the actor of the commands. It has every right, since whoever runs a command has full access
// to the database anyway.
var Operator = access.Actor{Name: "command line", Operator: true}

// Actor returns a user's current rights. If keyID is not empty, they are limited to those of that access
// key. It returns an Error if the user or the key no longer works. The answer is cached for less than a
// second.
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
	actor.KeyID = keyID
	actor.Limits = key.Limits
	return actor, nil
}

func (u User) actorAt(address string) access.Actor {
	return access.Actor{UserID: u.ID, Name: u.Name, Admin: u.Admin, Email: u.Email, Groups: u.Groups, Address: address}
}

// isSelf reports whether the actor is this user in person. An access key does not count, or a limited key
// could create a less limited one.
func isSelf(actor access.Actor, userID string) bool {
	return actor.UserID != "" && actor.UserID == userID && actor.KeyID == ""
}

// isSelfOrAdmin reports whether the actor may see and revoke a user's keys or sign-ins.
func isSelfOrAdmin(actor access.Actor, userID string) bool {
	return isSelf(actor, userID) || access.Administers(actor)
}
