package accounts

import (
	"context"
	"errors"
)

// EmailOf returns a user's e-mail address, or "" for someone unknown. Sites match their users by it.
func (s *Service) EmailOf(ctx context.Context, userID string) (string, error) {
	user, err := s.UserByID(ctx, userID)
	return user.Email, unlessUnknown(err)
}

// IDOf returns the id of the user with an e-mail address, or "" if there is none.
func (s *Service) IDOf(ctx context.Context, email string) (string, error) {
	user, err := s.UserByEmail(ctx, email)
	return user.ID, unlessUnknown(err)
}

func unlessUnknown(err error) error {
	if _, refused := errors.AsType[Error](err); refused {
		return nil
	}
	return err
}
