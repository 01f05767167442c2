package org.fluecheck.service.access;

/** The roles as routes name them. An account holds its own role and those before it. */
public final class Roles {
  public static final String SUBMITTER = "submitter";
  public static final String REVIEWER = "reviewer";
  public static final String REGULATOR = "regulator";

  private Roles() {}
}
