// Made by brandkit. To change it, change the config.
module.exports = {
  "darkMode": [
    "class",
    "[data-theme=\"dark\"]"
  ],
  "theme": {
    "extend": {
      "colors": {
        "background": {
          "DEFAULT": "hsl(var(--background))"
        },
        "foreground": {
          "DEFAULT": "hsl(var(--foreground))"
        },
        "card": {
          "DEFAULT": "hsl(var(--card))"
        },
        "card-foreground": {
          "DEFAULT": "hsl(var(--card-foreground))"
        },
        "popover": {
          "DEFAULT": "hsl(var(--popover))"
        },
        "popover-foreground": {
          "DEFAULT": "hsl(var(--popover-foreground))"
        },
        "primary": {
          "50": "#fef3f0",
          "100": "#fde7df",
          "200": "#fccebf",
          "300": "#faa990",
          "400": "#f86f4b",
          "500": "#e8482b",
          "600": "#d4281a",
          "700": "#b71e18",
          "800": "#961815",
          "900": "#7c1c17",
          "950": "#4b0f0c",
          "DEFAULT": "hsl(var(--primary))"
        },
        "primary-foreground": {
          "DEFAULT": "hsl(var(--primary-foreground))"
        },
        "secondary": {
          "50": "#fffbf2",
          "100": "#fff1d2",
          "200": "#ffe4a3",
          "300": "#ffcf5d",
          "400": "#ffb020",
          "500": "#fb9630",
          "600": "#e76600",
          "700": "#ba4400",
          "800": "#993302",
          "900": "#7b2d0e",
          "950": "#491807",
          "DEFAULT": "hsl(var(--secondary))"
        },
        "secondary-foreground": {
          "DEFAULT": "hsl(var(--secondary-foreground))"
        },
        "muted": {
          "DEFAULT": "hsl(var(--muted))"
        },
        "muted-foreground": {
          "DEFAULT": "hsl(var(--muted-foreground))"
        },
        "accent": {
          "50": "#f3fdff",
          "100": "#daf8ff",
          "200": "#b8f2ff",
          "300": "#83eaff",
          "400": "#00ddfc",
          "500": "#2dcbe5",
          "600": "#00abc3",
          "700": "#008396",
          "800": "#036878",
          "900": "#125460",
          "950": "#092f36",
          "DEFAULT": "hsl(var(--accent))"
        },
        "accent-foreground": {
          "DEFAULT": "hsl(var(--accent-foreground))"
        },
        "destructive": {
          "DEFAULT": "hsl(var(--destructive))"
        },
        "destructive-foreground": {
          "DEFAULT": "hsl(var(--destructive-foreground))"
        },
        "primary-text": {
          "DEFAULT": "hsl(var(--primary-text))"
        },
        "border": {
          "DEFAULT": "hsl(var(--border))"
        },
        "input": {
          "DEFAULT": "hsl(var(--input))"
        },
        "ring": {
          "DEFAULT": "hsl(var(--ring))"
        },
        "chart-1": {
          "DEFAULT": "hsl(var(--chart-1))"
        },
        "chart-2": {
          "DEFAULT": "hsl(var(--chart-2))"
        },
        "chart-3": {
          "DEFAULT": "hsl(var(--chart-3))"
        },
        "chart-4": {
          "DEFAULT": "hsl(var(--chart-4))"
        },
        "chart-5": {
          "DEFAULT": "hsl(var(--chart-5))"
        },
        "sidebar": {
          "DEFAULT": "hsl(var(--sidebar-background))"
        },
        "sidebar-foreground": {
          "DEFAULT": "hsl(var(--sidebar-foreground))"
        },
        "sidebar-primary": {
          "DEFAULT": "hsl(var(--sidebar-primary))"
        },
        "sidebar-primary-foreground": {
          "DEFAULT": "hsl(var(--sidebar-primary-foreground))"
        },
        "sidebar-accent": {
          "DEFAULT": "hsl(var(--sidebar-accent))"
        },
        "sidebar-accent-foreground": {
          "DEFAULT": "hsl(var(--sidebar-accent-foreground))"
        },
        "sidebar-border": {
          "DEFAULT": "hsl(var(--sidebar-border))"
        },
        "sidebar-ring": {
          "DEFAULT": "hsl(var(--sidebar-ring))"
        },
        "neutral": {
          "50": "#fcf9f9",
          "100": "#f7f3f2",
          "200": "#eae4e2",
          "300": "#dad2d0",
          "400": "#ab9d9b",
          "500": "#7c706d",
          "600": "#5c504d",
          "700": "#483d3b",
          "800": "#2c2523",
          "900": "#1c1615",
          "950": "#0d0908"
        },
        "success": {
          "50": "#f1fef3",
          "100": "#d9fcdf",
          "200": "#b7f7c4",
          "300": "#84f19f",
          "400": "#3de377",
          "500": "#3bd06e",
          "600": "#1fb258",
          "700": "#168b43",
          "800": "#126e35",
          "900": "#17592d",
          "950": "#0c3218"
        },
        "warning": {
          "50": "#fefcec",
          "100": "#fcf4c8",
          "200": "#f7eb97",
          "300": "#f5d938",
          "400": "#f4bc00",
          "500": "#f5a00b",
          "600": "#db7600",
          "700": "#af5300",
          "800": "#8f4000",
          "900": "#753506",
          "950": "#451d04"
        },
        "error": {
          "50": "#fff2f2",
          "100": "#fee5e4",
          "200": "#fecccb",
          "300": "#fda6a6",
          "400": "#fc656f",
          "500": "#f12c4e",
          "600": "#d3133f",
          "700": "#b30e35",
          "800": "#920c2a",
          "900": "#791526",
          "950": "#4a0c15"
        }
      },
      "textColor": {
        "primary": {
          "DEFAULT": "hsl(var(--primary-text))"
        }
      },
      "backgroundImage": {
        "gradient-bg": "var(--gradient-bg)",
        "gradient-accent": "var(--gradient-accent)"
      },
      "borderRadius": {
        "sm": "calc(var(--radius) * 0.6)",
        "md": "calc(var(--radius) * 0.8)",
        "lg": "var(--radius)",
        "xl": "calc(var(--radius) * 1.4)",
        "2xl": "calc(var(--radius) * 1.8)",
        "3xl": "calc(var(--radius) * 2.2)",
        "4xl": "calc(var(--radius) * 2.6)"
      },
      "fontFamily": {
        "sans": "var(--font-sans)",
        "heading": "var(--font-heading)",
        "mono": "var(--font-mono)"
      }
    }
  }
}
