package console

import (
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

var (
	errNobodyNamed = refusal{http.StatusBadRequest, "type a name, an e-mail address, a group, or a domain such as @example.com"}
	errNoRole      = refusal{http.StatusBadRequest, "choose what they can do"}
	errIsOwner     = refusal{http.StatusBadRequest, "they own the bucket, so they can always manage everything in it"}
	errIsAuthor    = refusal{http.StatusBadRequest, "they wrote this version, so only their access to the bucket counts; change that instead"}
)

// grantChange replaces all that one grantee is given. Other grants stay as they are.
type grantChange struct {
	to access.Grantee
	// grants is empty for a removal.
	grants access.ACL
}

// readGrantChange reads a row of the editor, or its form for someone new.
func (h *console) readGrantChange(r bucketRequest, roles []web.Role) (change grantChange, err error) {
	change.to = access.Grantee(r.FormValue("to"))
	if change.to == "" {
		typed := strings.TrimSpace(r.FormValue("who"))
		if typed == "" {
			return change, errNobodyNamed
		}
		if change.to, err = h.accounts.ResolveGrantee(r.ctx(), typed); err != nil {
			return change, err
		}
	}
	if ticked(r, "remove") {
		return change, nil
	}
	chosen := slices.IndexFunc(roles, func(role web.Role) bool { return role.ID == r.FormValue("role") })
	if chosen < 0 {
		return change, errNoRole
	}
	change.grants = roles[chosen].Grants(change.to, ticked(r, "opens"))
	return change, nil
}

// apply is a storage.ACLEdit. It puts the new grants where the grantee's old ones were, so that the editor's rows
// keep their order.
func (c grantChange) apply(current access.ACL, owner, bucketOwner string) (access.ACL, error) {
	switch c.to {
	case access.User(bucketOwner):
		return nil, errIsOwner
	case access.User(owner):
		return nil, errIsAuthor
	}
	edited := slices.Clone(current.Spelled(owner))
	theirs := func(g access.Grant) bool { return g.Grantee == c.to }
	at := slices.IndexFunc(edited, theirs)
	if at < 0 {
		at = len(edited)
	}
	return slices.Insert(slices.DeleteFunc(edited, theirs), at, c.grants...), nil
}

func (c grantChange) publishes() bool { return c.grants.Public() }

// askToPublish asks for confirmation before a change makes something public. anyoneCan completes the phrase
// "anyone can". The page's form repeats the request.
func (h *console) askToPublish(r bucketRequest, anyoneCan, cancelURL string) error {
	return h.render(r, http.StatusOK, web.PublishPage(r.bucket, anyoneCan, typedForm(r), cancelURL))
}

// grantProblem returns the editor's form to show again, if the user can correct err there.
func grantProblem(r bucketRequest, err error) (form web.Form, status int, ok bool) {
	status, message := explain(err)
	if status == http.StatusForbidden || status >= http.StatusInternalServerError {
		return form, status, false
	}
	if r.FormValue("to") != "" {
		return web.Form{Problems: map[string]string{"": message}}, http.StatusBadRequest, true
	}
	return web.Form{Values: r.Request().Form, Problems: map[string]string{"who": message}}, http.StatusBadRequest, true
}

// holders gathers an ACL by grantee, leaving out the owners, whose rights do not come from it.
func (h *console) holders(c echo.Context, acl access.ACL, owners ...string) (holders []web.Holder) {
	for _, grant := range acl.Beyond(owners...) {
		at := slices.IndexFunc(holders, func(holder web.Holder) bool { return holder.Grantee == grant.Grantee })
		if at < 0 {
			at = len(holders)
			holders = append(holders, web.Holder{Grantee: grant.Grantee, Name: h.describe(c, grant.Grantee)})
		}
		holders[at].Grants = append(holders[at].Grants, grant)
	}
	return holders
}

// fileHolders returns who has a file's latest version, whichever that is, or else who has that one version.
func (h *console) fileHolders(r bucketRequest, version *storage.Version, alwaysLatest bool) (holders []web.FileHolder) {
	acl := version.ACL.Beyond(version.Owner)
	if alwaysLatest {
		acl = version.FileACL
	}
	for _, holder := range h.holders(r, acl, r.bucket.Owner) {
		holders = append(holders, web.FileHolder{Holder: holder, Version: version, AlwaysLatest: alwaysLatest})
	}
	return holders
}

// describedKey is where describe keeps the names that it has looked up for a request.
const describedKey = "described grantees"

// describe names a grantee for people.
func (h *console) describe(c echo.Context, grantee access.Grantee) string {
	names, _ := c.Get(describedKey).(map[access.Grantee]string)
	if names == nil {
		names = map[access.Grantee]string{}
		c.Set(describedKey, names)
	}
	if names[grantee] == "" {
		names[grantee] = h.accounts.DescribeGrantee(c.Request().Context(), grantee)
	}
	return names[grantee]
}

func (h *console) reportGrant(r bucketRequest, change grantChange) web.Notice {
	name := web.Holder{Grantee: change.to, Name: h.describe(r, change.to)}.InSentence()
	if len(change.grants) == 0 {
		return done("No longer shared with " + name + ".")
	}
	return done("Shared with " + name + ".")
}

// suggestGrantees answers suggest.js.
func (h *console) suggestGrantees(c echo.Context) error {
	found, err := h.accounts.SuggestGrantees(c.Request().Context(), actorOf(c), c.FormValue("q"))
	if err != nil {
		return err
	}
	type suggestion struct {
		Name    string `json:"name"`
		IsGroup bool   `json:"group"`
		Value   string `json:"value"`
	}
	suggestions := make([]suggestion, len(found))
	for i, one := range found {
		suggestions[i] = suggestion{Name: one.Name, IsGroup: one.IsGroup, Value: one.Typed}
	}
	return c.JSON(http.StatusOK, suggestions)
}
