package dev.gangway.internal.inspection.addon;

/** What an addon exports in order to register, and the Node-API versions that it may ask for. */
public final class Registration {
  public static final String INIT = "napi_register_module_v1";
  public static final String GET_VERSION = "node_api_module_get_api_version_v1";
  public static final int NEWEST_VERSION = 10;
  public static final int EXPERIMENTAL = Integer.MAX_VALUE;

  private Registration() {}

  public static boolean supports(int apiVersion) {
    return apiVersion <= NEWEST_VERSION || apiVersion == EXPERIMENTAL;
  }
}
