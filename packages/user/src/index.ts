export { deserializeUser, serializeUser, User, type UserFields } from "./user.js";
