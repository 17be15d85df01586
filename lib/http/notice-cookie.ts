/** Carries an action's confirmation across the redirect that follows it. */
export const NOTICE_COOKIE = "rango-notice";
export const CLEAR_NOTICE = `${NOTICE_COOKIE}=; Path=/; Max-Age=0`;
