<?php

declare(strict_types=1);

namespace App\Billing;

final class PaymentDeclined extends \RuntimeException
{
}
