package accounts

import (
	"context"
	"errors"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
)

// User is a person or a program that can own buckets.
type User struct {
	ID   string `db:"id"`
	Name string `db:"name"`
	// Email was given by an admin or verified by the identity provider, or is empty.
	Email           string    `db:"email"`
	Admin           bool      `db:"is_admin"`
	Disabled        bool      `db:"disabled"`
	CreatedAt       time.Time `db:"created_at"`
	HasPassword     bool      `db:"has_password"`
	HasSecondFactor bool      `db:"has_second_factor"`
	// Groups holds the ids of the user's groups.
	Groups pq.StringArray `db:"group_ids"`
}

const userColumns = `users.id, users.name, users.email, users.is_admin, users.disabled, users.created_at,
	users.password_hash <> '' AS has_password,
	EXISTS (SELECT FROM second_factors f WHERE f.user_id = users.id) AS has_second_factor,
	ARRAY(SELECT group_id FROM memberships m WHERE m.user_id = users.id) AS group_ids`

// NewUser describes a user to add. If Password is empty, the user cannot sign in with a password.
type NewUser struct {
	Name     string
	Email    string
	Password string
	Admin    bool
}

// AddUser adds a user. It trims the name and the e-mail address, each of which must be unique in any letter
// case.
func (s *Service) AddUser(ctx context.Context, actor access.Actor, request NewUser) (User, error) {
	return s.addUser(ctx, actor, request, func(*change, User) error { return nil })
}

// addUser calls then with the new user, in the transaction that adds them.
func (s *Service) addUser(ctx context.Context, actor access.Actor, request NewUser, then func(*change, User) error) (added User, err error) {
	if !access.Administers(actor) {
		return User{}, ErrNotAdmin
	}
	user, err := request.checked(ctx)
	if err != nil {
		return User{}, err
	}
	err = s.change(ctx, actor, func(c *change) error {
		if user.Admin {
			if err := c.requireCode(ctx); err != nil {
				return err
			}
		}
		if added, err = c.insertUser(ctx, user); err != nil {
			return err
		}
		return then(c, added)
	})
	return added, err
}

type credentials struct {
	User
	PasswordHash string `db:"password_hash"`
}

func (n NewUser) checked(ctx context.Context) (user credentials, err error) {
	user.User = User{ID: newID(), Name: tidy(n.Name), Email: tidy(n.Email), Admin: n.Admin}
	if err := checkNameAndEmail(user.Name, user.Email); err != nil {
		return user, err
	}
	if n.Password != "" {
		user.PasswordHash, err = hashPassword(ctx, n.Password)
	}
	return user, err
}

func (c *change) insertUser(ctx context.Context, user credentials) (User, error) {
	detail := user.describe()
	if user.Admin {
		detail += ", as an admin"
	}
	err := c.apply(ctx, history.UserAdded, detail, `
		INSERT INTO users (id, name, email, name_folded, email_folded, is_admin, password_hash, created_at)
		VALUES ($1, $2, $3, $4, nullif($5, ''), $6, $7, $8)`,
		user.ID, user.Name, user.Email, fold(user.Name), fold(user.Email), user.Admin, user.PasswordHash, c.clock.Now())
	if err != nil {
		return User{}, err
	}
	return loadUser(ctx, c, user.ID)
}

func (u User) describe() string {
	if u.Email == "" {
		return u.Name
	}
	return u.Name + " <" + u.Email + ">"
}

// FindUser looks a user up by name or e-mail address, in any letter case.
func (s *Service) FindUser(ctx context.Context, login string) (User, error) {
	found, err := s.findCredentials(ctx, login)
	return found.User, err
}

// UserByEmail looks a user up by e-mail address alone, in any letter case.
func (s *Service) UserByEmail(ctx context.Context, email string) (User, error) {
	return loadUserByEmail(ctx, s.db, email)
}

// UserByID returns a user, even a disabled one. The answer is cached for less than a second.
func (s *Service) UserByID(ctx context.Context, id string) (User, error) {
	return s.userCache.get(s.now(), id, func() (User, error) { return loadUser(ctx, s.db, id) })
}

func loadUser(ctx context.Context, db sqlx.QueryerContext, id string) (User, error) {
	return one[User](ctx, db, ErrNoSuchUser, `SELECT `+userColumns+` FROM users WHERE id = $1`, storable(id))
}

func loadUserByEmail(ctx context.Context, db sqlx.QueryerContext, email string) (User, error) {
	return one[User](ctx, db, ErrNoSuchUser, `SELECT `+userColumns+` FROM users WHERE email_folded = $1`, fold(email))
}

func (s *Service) findCredentials(ctx context.Context, login string) (credentials, error) {
	return one[credentials](ctx, s.db, ErrNoSuchUser, `
		SELECT `+userColumns+`, password_hash FROM users WHERE id = (
			SELECT id FROM users WHERE name_folded = $1 UNION ALL SELECT id FROM users WHERE email_folded = $1)`, fold(login))
}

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
