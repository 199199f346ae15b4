package console

var accountPermissions = map[string]permission{
	"GET /static/:version/*":     {allowed: anyone},
	"GET /setup":                 {allowed: 0}, // There is an admin.
	"POST /setup":                {allowed: 0, input: "name=eve&email=eve@example.com&password=" + password},
	"GET /login":                 {allowed: anyone},
	"POST /login":                {allowed: anyone, input: "login=stranger&password=" + password, signsOut: true},
	"GET /resume":                {allowed: users},
	"GET /answer":                {allowed: users, input: "id=expired"},
	"POST /logout":               {allowed: users, signsOut: true},
	"GET /account":               {allowed: users},
	"POST /account/password":     {allowed: users, input: "current=" + password + "&password=" + password},
	"POST /account/sign-ins/end": {allowed: users, input: "session=$session", perVisitor: (*scene).addSession},
	"POST /account/keys":         {allowed: users, shows: "aws configure"},
	"GET /account/keys/revoke":   {allowed: users, input: "id=$key", perVisitor: (*scene).addAccessKey},
	"POST /account/keys/revoke":  {allowed: users, input: "id=$key&confirm=$key", perVisitor: (*scene).addAccessKey},

	"GET /login/code":            {allowed: anyone},
	"POST /login/code":           {allowed: anyone, input: "code=$code", perVisitor: (*scene).beginSignInWithCode, signsOut: true},
	"GET /login/oidc":            {allowed: anyone},
	"GET /login/oidc/callback":   {allowed: anyone, input: "state=$state&code=$code", perVisitor: (*scene).visitProvider, signsOut: true},
	"POST /account/keys/disable": {allowed: users, input: "id=$key", perVisitor: (*scene).addAccessKey},
	"GET /account/second-factor": {allowed: users},
	"POST /account/second-factor": {
		allowed: users, input: "secret=$secret&new-code=$code&current=" + password, perVisitor: (*scene).scanSeed, shows: "recovery codes",
	},
	"POST /account/second-factor/remove": {allowed: users, input: "code=$code", perVisitor: (*scene).addOwnSecondFactor},
}
