<?php

declare(strict_types=1);

namespace App\Settings;

/** The shape that config/shop.php must have. */
final readonly class ShopSettings
{
    public function __construct(
        public string $currency,
        public int $freeShippingFrom,
        public bool $maintenance,
        public ?string $supportEmail = null,
    ) {
    }
}
