package console

import (
	"cmp"
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

var errNotAPerson = refusal{http.StatusBadRequest, "name one person, not a group or a domain"}

func (h *console) showVersionAccess(r bucketRequest) error {
	return h.renderVersionAccess(r, http.StatusOK, web.Form{})
}

func (h *console) renderVersionAccess(r bucketRequest, status int, form web.Form) error {
	object, err := h.store.VersionACL(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version")))
	if err != nil {
		return err
	}
	version := &object.Version
	page := web.Access{
		Bucket: r.bucket, Version: version, Form: form, Question: typedForm(r),
		Owner: h.describe(r, access.User(r.bucket.Owner)), Holders: h.holders(r, version.ACL, version.Owner, r.bucket.Owner),
		Address: consoleAddress(r, web.ObjectURL(r.bucket.Name, version.Key, version.VersionID())),
	}
	if version.Owner != r.bucket.Owner {
		page.Author = h.describe(r, access.User(version.Owner))
	}
	if storage.IsPublic(object.Bucket, version) {
		page.PublicAddress = h.publicAddress(r, version)
	}
	if page.Shares, err = h.store.Shares(r.ctx(), r.actor, storage.ShareQuery{Bucket: r.bucket.Name, Key: &version.Key, After: r.FormValue("cursor")}); err != nil && !isDenied(err) {
		return err
	}
	if r.Request().Form.Has("person") {
		if page.Answer, err = h.explainAccess(r, version); err != nil {
			status, message := explain(err)
			if status >= http.StatusInternalServerError {
				return err
			}
			page.Question.Problems = map[string]string{"person": message}
		}
	}
	return h.render(r, status, web.VersionAccessPage(page))
}

// explainAccess says whether the person named in the form can open the version. No name means a visitor.
func (h *console) explainAccess(r bucketRequest, version *storage.Version) (*web.Answer, error) {
	subject, err := h.namedActor(r, strings.TrimSpace(r.FormValue("person")))
	if err != nil {
		return nil, err
	}
	verdict, err := h.store.ExplainAccess(r.ctx(), r.actor, subject, r.ref(version.Key, version.Seq.String()))
	if err != nil {
		return nil, err
	}
	answer := &web.Answer{Person: cmp.Or(subject.Name, "A visitor who is not signed in"), Verdict: verdict}
	if verdict.Grant != nil {
		answer.Grantee = h.describe(r, verdict.Grant.Grantee)
	}
	return answer, nil
}

// namedActor returns the user with this name or e-mail address. An empty name is the anonymous actor.
func (h *console) namedActor(r bucketRequest, name string) (access.Actor, error) {
	if name == "" {
		return access.Actor{}, nil
	}
	grantee, err := h.accounts.ResolveGrantee(r.ctx(), name)
	if err != nil {
		return access.Actor{}, err
	}
	kind, id := grantee.Split()
	if kind != access.UserKind {
		return access.Actor{}, errNotAPerson
	}
	return h.accounts.Actor(r.ctx(), id, "")
}

func (h *console) changeVersionAccess(r bucketRequest) error {
	object, err := h.store.VersionACL(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version")))
	if err != nil {
		return err
	}
	editor := web.VersionAccessURL(r.bucket.Name, &object.Version)
	ref := r.ref(r.key(), object.Seq.String())
	change, err := h.readGrantChange(r, web.VersionRoles)
	if err != nil {
		return h.refuseVersionGrant(r, err)
	}
	if change.publishes() && !ticked(r, "public") {
		return h.askToPublish(r, web.Holder{Grants: change.grants}.Abilities(true), editor)
	}
	if _, err := h.store.SetVersionACL(r.ctx(), r.actor, ref, change.apply); err != nil {
		return h.refuseVersionGrant(r, err)
	}
	if _, err := h.store.VersionACL(r.ctx(), r.actor, ref); isDenied(err) {
		editor = "/" // They have given up their own right to see it.
	}
	return h.redirect(r, editor, h.reportGrant(r, change))
}

// refuseVersionGrant shows the editor again if the user can correct err there, and otherwise returns err.
func (h *console) refuseVersionGrant(r bucketRequest, err error) error {
	if form, status, ok := grantProblem(r, err); ok {
		return h.renderVersionAccess(r, status, form)
	}
	return err
}
