package accounts

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// User is a person or a program that can own buckets.
type User struct {
	ID        string    `db:"id"`
	Name      string    `db:"name"`
	Email     string    `db:"email"`
	Admin     bool      `db:"is_admin"`
	Disabled  bool      `db:"disabled"`
	CreatedAt time.Time `db:"created_at"`
}

const userColumns = `users.id, users.name, users.email, users.is_admin, users.disabled, users.created_at`

// NewUser describes a user to add. One without a password cannot sign in.
type NewUser struct {
	Name     string
	Email    string
	Password string
	Admin    bool
}

// AddUser trims the name and the address, each of which must be unique in any letter case.
func (s *Service) AddUser(ctx context.Context, user NewUser) (User, error) {
	return s.insertUser(ctx, s.db, user)
}

func (s *Service) insertUser(ctx context.Context, db sqlx.QueryerContext, user NewUser) (User, error) {
	name, email := tidy(user.Name), tidy(user.Email)
	if err := checkIdentity(name, email); err != nil {
		return User{}, err
	}
	var hash string
	if user.Password != "" {
		var err error
		if hash, err = hashPassword(ctx, user.Password); err != nil {
			return User{}, err
		}
	}
	var added User
	err := sqlx.GetContext(ctx, db, &added, `
		INSERT INTO users (id, name, email, name_folded, email_folded, is_admin, password_hash)
		VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING `+userColumns,
		newID(), name, email, fold(name), fold(email), user.Admin, hash)
	if err != nil {
		return User{}, explainConflict(err)
	}
	return added, nil
}

func explainConflict(err error) error {
	if refusal, ok := errors.AsType[*pq.Error](err); ok {
		switch refusal.Constraint {
		case "users_name_unique":
			return ErrNameTaken
		case "users_email_unique":
			return ErrEmailTaken
		}
	}
	return fmt.Errorf("add user: %w", err)
}

// FindUser looks a user up by name or e-mail address, in any letter case.
func (s *Service) FindUser(ctx context.Context, login string) (User, error) {
	found, err := s.findCredentials(ctx, login)
	return found.User, err
}

// UserByID finds disabled users too. Its answer is less than a second old.
func (s *Service) UserByID(ctx context.Context, id string) (User, error) {
	return s.userCache.get(s.now(), id, func() (user User, err error) {
		err = s.db.GetContext(ctx, &user, `SELECT `+userColumns+` FROM users WHERE id = $1`, storable(id))
		if errors.Is(err, sql.ErrNoRows) {
			return User{}, ErrNoSuchUser
		}
		if err != nil {
			return User{}, fmt.Errorf("find user by id: %w", err)
		}
		return user, nil
	})
}

type credentials struct {
	User
	PasswordHash string `db:"password_hash"`
}

func (s *Service) findCredentials(ctx context.Context, login string) (credentials, error) {
	var found credentials
	err := s.db.GetContext(ctx, &found, `
		SELECT `+userColumns+`, password_hash FROM users WHERE name_folded = $1 OR email_folded = $1`, fold(login))
	if errors.Is(err, sql.ErrNoRows) {
		return found, ErrNoSuchUser
	}
	if err != nil {
		return found, fmt.Errorf("find user: %w", err)
	}
	return found, nil
}
