/** Internal, and not API. How a view is loaded, and how its controller is given its models. */
package org.drexplorer.ui.view;
